package meter

import (
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Delivery is a grant's latest receipt with the opening that backs it, so that it can go on chain
// without the content or the provider.
type Delivery struct {
	protocol.Delivery
	Opening proof.Opening `json:"opening"`
}

// Prover returns the leaf that a receipt answers for, and its opening.
type Prover func(protocol.Delivery) (opening proof.Opening, leaf []byte, err error)

// Deliveries returns the latest receipt of each of a task's grants.
func (m *Meter) Deliveries(task common.Hash) ([]Delivery, error) { return m.deliveries.List(task[:]) }

// Forget is the change that removes a closed task's receipts.
func (m *Meter) Forget(task common.Hash) journal.Change { return m.deliveries.Delete(task[:]) }

// Accept checks the receipt in a header. It returns once that is on disk with all that the contract
// would ask for, and so is certain to be in the claim.
func (m *Meter) Accept(g *Grant, header string, prove Prover) error {
	m.mu.Lock()
	t, a, err := m.account(g)
	m.mu.Unlock()
	if err != nil {
		return err
	}
	receipt, err := protocol.DecodeHeader[protocol.Receipt](header)
	if err == nil {
		err = m.domain.CheckReceipt(t.pact, g.Message, receipt)
	}
	if err != nil {
		return problem.New(http.StatusBadRequest, "bad-receipt", "the %s header is not valid: %s", protocol.ReceiptHeader, err)
	}

	a.paying.Lock()
	defer a.paying.Unlock()
	m.mu.Lock()
	signed := a.signed
	m.mu.Unlock()
	if !receipt.Message.Covers(signed) {
		return problem.New(http.StatusConflict, "stale-receipt", "the edge has a later receipt under this grant")
	}
	if receipt.Message.Usage == signed {
		return nil
	}
	d := Delivery{Delivery: protocol.Delivery{Grant: g.Signed, Receipt: receipt}}
	var leaf []byte
	if d.Opening, leaf, err = prove(d.Delivery); problem.Code(err) == "bad-receipt" {
		return problem.New(http.StatusBadRequest, "bad-receipt", "the provider refuses the receipt: %s", err)
	} else if err != nil {
		return problem.New(http.StatusBadGateway, "origin-failed", "the receipt's answer cannot be checked now").Because(err)
	}
	if err := d.CheckAnswer(leaf); err != nil {
		return problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
	}
	return m.store(t, a, d)
}

func (m *Meter) store(t *task, a *account, d Delivery) error {
	m.mu.Lock()
	if t.closing {
		m.mu.Unlock()
		return ErrGrantExpired
	}
	t.writing++
	m.mu.Unlock()

	err := m.deliveries.Log(append(t.id.Bytes(), d.Receipt.Message.Grant[:]...), d)

	m.mu.Lock()
	defer m.mu.Unlock()
	if t.writing--; err == nil {
		m.set(t, a, a.served, d.Receipt.Message.Usage)
	}
	return err
}
