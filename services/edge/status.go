package edge

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/service"
)

type statusJSON struct {
	service.Status
	ledger.Account
	Unsettled money.Amount `json:"unsettled"`
	Stored    uint64       `json:"stored"`
	Capacity  uint64       `json:"capacity"`
	Draining  bool         `json:"draining"`
	// Domain is the coordinator of the edge's domain. PlannedSlot is the last slot with a plan, which is the coordinator's if Coordinated.
	Domain      common.Address   `json:"domain,omitzero"`
	PlannedSlot protocol.Slot    `json:"planned_slot"`
	Coordinated bool             `json:"coordinated"`
	Forecast    forecast.Status  `json:"forecast"`
	Orders      []orderJSON      `json:"orders"`
	Obligations []obligationJSON `json:"obligations"`
}

type orderJSON struct {
	ID       common.Hash    `json:"id"`
	Provider common.Address `json:"provider"`
	CID      string         `json:"cid,omitempty"`
	// Declined says why the edge takes no work from the order.
	Declined string `json:"declined,omitempty"`
}

// obligationJSON is a pact, a trade or a bond that could still earn or lose money.
type obligationJSON struct {
	ID         common.Hash   `json:"id"`
	Kind       string        `json:"kind"`
	Order      common.Hash   `json:"order"`
	Slot       protocol.Slot `json:"slot"`
	Worth      money.Amount  `json:"worth"`
	Deposit    money.Amount  `json:"deposit"`
	Registered bool          `json:"registered"`
	Deadline   time.Time     `json:"deadline"`
}

func (e *edge) status() statusJSON {
	head, deals := e.Market.Head(), e.deals.all()
	status := statusJSON{
		Status: e.Status(), Account: head.Accounts[e.Signer.Wallet], Unsettled: e.book.unsettledValue(),
		Stored: e.store.Used(), Capacity: e.config.Capacity, Draining: e.draining.Load(),
		Forecast: e.planner.Forecast(), Orders: []orderJSON{}, Obligations: e.obligations(),
	}
	status.Domain = head.DomainOf[e.Signer.Wallet]
	e.plans.mu.Lock()
	status.PlannedSlot, status.Coordinated = e.plans.slot, e.plans.coordinated
	e.plans.mu.Unlock()
	for _, id := range slices.SortedFunc(maps.Keys(deals), common.Hash.Cmp) {
		d := deals[id]
		order := orderJSON{ID: id, Provider: d.Provider, Declined: d.Fault}
		if d.catalogue != nil {
			order.CID = d.catalogue.Content.String()
		}
		if e.refuses(d) {
			order.Declined = "the operator refuses it"
		} else if err := e.canTakeOn(d, e.Market.Slot(), money.Amount{}); err != nil && d.Fault == "" {
			order.Declined = err.Error()
		}
		status.Orders = append(status.Orders, order)
	}
	for _, id := range slices.SortedFunc(maps.Keys(head.Orders), common.Hash.Cmp) {
		if err, failed := e.deals.unread.Load(id); failed && deals[id] == nil {
			status.Orders = append(status.Orders, orderJSON{ID: id, Provider: head.Orders[id].Provider, Declined: fmt.Sprint("its manifest cannot be fetched: ", err)})
		}
	}
	return status
}

// obligations leaves out a task that ended with nothing to claim and is not on chain.
func (e *edge) obligations() []obligationJSON {
	obligations, head := []obligationJSON{}, e.Market.Head()
	for _, en := range e.book.all() {
		pact, registered := head.Pacts[en.ID]
		deadline := e.Market.Deadline(en.Pact.Slot)
		if !registered {
			deadline = e.Market.RegistrationDeadline(en.Pact.Slot)
		}
		if !pact.Closed() && (registered || !en.idle() || !en.sealed()) && (registered || e.Market.Now().Before(deadline)) {
			obligations = append(obligations, obligationJSON{en.ID, en.Pact.Kind.String(), en.Pact.Order, en.Pact.Slot, en.worth, en.Pact.Deposit, registered, deadline.UTC()})
		}
	}
	if bond, bonded := head.Bonds[e.Signer.Wallet]; bonded && e.draining.Load() {
		obligations = append(obligations, obligationJSON{Kind: "bond", Deposit: bond.Amount, Registered: true, Deadline: e.Market.Start(protocol.Slot(bond.LastPeriod+2) * protocol.PeriodSlots).UTC()})
	}
	return append(obligations, e.tradeObligations(head)...)
}
