package pacts

import (
	"slices"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

// receiptGas is twice what posting one receipt takes, since the price of gas may rise before the edge has to.
const receiptGas = 130_000

// seal ends a task's service and stores its total. A signed claim that the edge does not back costs it
// the deposit, so the total is signed now only if every receipt would be worth posting.
func (b *Book) seal(p Pact) error {
	return b.meter.Close(p.ID, func(stored []meter.Delivery) error {
		claim := protocol.Signed[protocol.Claim]{Message: protocol.Claim{Task: p.ID}}
		for _, d := range stored {
			claim.Message.Total = money.Min(claim.Message.Total.Plus(p.Terms.Fee(d.Receipt.Message.Usage)), p.Pay)
		}
		if signer, have := b.keys.of(p.EdgeAgent); have && b.backable(p, stored) == claim.Message.Total {
			claim.Signature = signer.Sign(claim.Message)
		}
		return b.amend(p.ID, workEnded, func(r *record) { r.Claim = claim })
	})
}

// byFee sorts receipts, the largest fee first.
func byFee(p Pact, stored []meter.Delivery) []meter.Delivery {
	slices.SortStableFunc(stored, func(a, b meter.Delivery) int {
		return p.Terms.Fee(b.Receipt.Message.Usage).Big().Cmp(p.Terms.Fee(a.Receipt.Message.Usage).Big())
	})
	return stored
}

// backable returns the largest total whose receipts earn at least the gas of posting them, and take
// at most half of the gas that the edge has in hand.
func (b *Book) backable(p Pact, stored []meter.Delivery) (total money.Amount) {
	var gas uint64
	for _, d := range byFee(p, stored) {
		gas += receiptGas
		more := money.Min(total.Plus(p.Terms.Fee(d.Receipt.Message.Usage)), p.Pay)
		if more.Less(b.gas.Cost(gas)) || gas > b.gas.InHand()/2 {
			break
		}
		total = more
	}
	return total
}

// claimBackable gives up the part of an unsigned claim that is not worth backing, and signs the rest
// if that is at least so much.
func (b *Book) claimBackable(p Pact, least money.Amount) error {
	signer, have := b.keys.of(p.EdgeAgent)
	stored, err := b.meter.Deliveries(p.ID)
	total := b.backable(p, stored)
	if err != nil || !have || total.Less(least) {
		return err
	}
	return b.amend(p.ID, workEnded, func(r *record) {
		if r.unsignedClaim() && r.Approval.IsZero() {
			r.Claim = protocol.Sign(signer, protocol.Claim{Task: p.ID, Total: total})
		}
	})
}

// approve stores the provider's approval of a pact as it was read. With a statement, a claim needs no backing.
func (b *Book) approve(p Pact, approval protocol.Signature) error {
	if current, _ := b.Get(p.ID); current.Claim.Message != p.Claim.Message {
		return nil
	}
	return b.amend(p.ID, providerApproved, func(r *record) {
		r.Approval = approval
		if signer, have := b.keys.of(r.EdgeAgent); have && r.unsignedClaim() {
			r.Claim.Signature = signer.Sign(r.Claim.Message)
		}
	})
}
