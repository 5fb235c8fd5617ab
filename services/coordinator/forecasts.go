package coordinator

import (
	"maps"
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// forecasts has the reports that members have sent for the slots about the present one. It is safe for concurrent use.
type forecasts struct {
	mu   sync.Mutex
	sent map[memberSlot]protocol.Report
}

type memberSlot struct {
	member common.Address
	slot   protocol.Slot
}

// add keeps a member's first report for a slot, as the chain would.
func (f *forecasts) add(report protocol.Report, now protocol.Slot) {
	f.mu.Lock()
	defer f.mu.Unlock()
	maps.DeleteFunc(f.sent, func(key memberSlot, _ protocol.Report) bool { return key.slot+1 < now })
	if key := (memberSlot{report.Edge, report.Slot}); f.sent[key] == (protocol.Report{}) {
		f.sent[key] = report
	}
}

// of returns a member's forecast for a slot, whether it was sent or recorded on chain.
func (f *forecasts) of(head *ledger.State, member common.Address, slot protocol.Slot) (protocol.Report, bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if report, sent := f.sent[memberSlot{member, slot}]; sent {
		return report, true
	}
	return head.Report(member, protocol.Forecast, slot)
}

func (c *coordinator) postForecast(w http.ResponseWriter, r *http.Request) {
	if err := c.takeForecast(w, r); err != nil {
		c.Fail(w, r, err)
		return
	}
	w.WriteHeader(http.StatusNoContent)
}

func (c *coordinator) takeForecast(w http.ResponseWriter, r *http.Request) error {
	pass, err := c.Peers.CheckPass(r)
	if err != nil {
		return err
	}
	if c.Market.Head().DomainOf[pass.Edge] != c.Signer.Wallet {
		return problem.New(http.StatusForbidden, "not-a-member", "the edge is not in this domain")
	}
	var signed protocol.Signed[protocol.Report]
	if err := web.ReadJSON(w, r, 4<<10, &signed); err != nil {
		return err
	}
	report, now := signed.Message, c.Market.Slot()
	if report.Edge != pass.Edge || report.Topic != protocol.Forecast || report.Slot+1 < now || report.Slot > now+1 {
		return problem.New(http.StatusBadRequest, "bad-report", "the report is not the caller's forecast for about now")
	}
	if err := c.Market.SigningDomain().Verify(pass.Agent, report, signed.Signature); err != nil {
		return problem.New(http.StatusBadRequest, "bad-report", "%s", err)
	}
	c.forecasts.add(report, now)
	return nil
}
