package edge

import (
	"context"
	"net/http"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// tabOf returns the tab of the grant that a request carries.
func (e *edge) tabOf(r *http.Request) (*tab, error) {
	t, err := e.book.tab(first(r.Header, protocol.GrantHeader), e.Market.SigningDomain())
	if err != nil {
		return nil, err
	}
	return t, e.terminalLimits.Check(t.grant.Message.Terminal)
}

// serves reports whether a grant is still good for bytes. Whatever expiry the provider wrote,
// service ends early enough for the last receipts to be in the claim.
func (e *edge) serves(t *tab) bool {
	now := e.Market.Now()
	return uint64(now.Unix()) < t.grant.Message.Expiry && now.Before(e.Market.GrantExpiry(t.task.Pact.Slot))
}

// postReceipt acknowledges a receipt once it is on disk with all that the contract would ask for.
func (e *edge) postReceipt(w http.ResponseWriter, r *http.Request) error {
	t, err := e.tabOf(r)
	if err != nil {
		return err
	}
	receipt, err := protocol.DecodeHeader[protocol.Receipt](r.Header.Get(protocol.ReceiptHeader))
	if err == nil {
		err = e.Market.SigningDomain().CheckReceipt(t.task.Pact, t.grant.Message, receipt)
	}
	if err != nil {
		return problem.New(http.StatusBadRequest, "bad-receipt", "the %s header is not valid: %s", protocol.ReceiptHeader, err)
	}

	t.paying.Lock()
	defer t.paying.Unlock()
	paid := e.book.paid(t)
	if !receipt.Message.Covers(paid) {
		return problem.New(http.StatusConflict, "stale-receipt", "the edge has a later receipt under this grant")
	}
	if receipt.Message.Usage != paid {
		d := delivery{Delivery: protocol.Delivery{Grant: t.grant, Receipt: receipt}}
		var leaf []byte
		if d.Opening, leaf, err = e.openAnswer(r.Context(), t.task.deal, d.Delivery); err != nil {
			return problem.New(http.StatusBadGateway, "origin-failed", "the receipt's answer cannot be checked now")
		}
		if err := d.CheckAnswer(leaf); err != nil {
			return problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
		}
		if err := e.book.pay(t, d); err != nil {
			return err
		}
	}
	w.WriteHeader(http.StatusNoContent)
	return nil
}

// openAnswer opens the leaf that a receipt answers for: from the store, or else through the provider.
func (e *edge) openAnswer(ctx context.Context, d *deal, delivered protocol.Delivery) (opening proof.Opening, leaf []byte, err error) {
	position := delivered.Position()
	number, _ := d.catalogue.Locate(position)
	if item := d.catalogue.Items[number]; e.store.Holds(item, d.Provider) {
		if opening, leaf, err = e.store.Prove(ctx, d.catalogue.Selection, position); err == nil {
			return opening, leaf, nil
		}
		e.store.Suspect(item.CID)
	}
	if err := e.callProvider(ctx, d.Provider, protocol.OpeningsRoute, delivered, &opening); err != nil {
		return nil, nil, err
	}
	leaf, err = opening.Verify(d.Root, position)
	return opening, leaf, err
}
