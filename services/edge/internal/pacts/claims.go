package pacts

import (
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

// backingGas is what the edge allows for a receipt that it signs a claim for, since the price of gas may rise before it posts that.
const backingGas = 2 * receiptGas

// seal ends a task's service and stores its total. A signed claim that the edge does not back costs it
// the deposit, so the total is signed now only if every receipt is known to be worth posting.
func (b *Book) seal(p Pact) error {
	return b.meter.Close(p.ID, func(stored []meter.Delivery) error {
		claim := protocol.Signed[protocol.Claim]{Message: protocol.Claim{Task: p.ID}}
		for _, d := range stored {
			claim.Message.Total = money.Min(claim.Message.Total.Plus(p.Terms.Fee(d.Receipt.Message.Usage)), p.Pay)
		}
		total, receipts := b.backable(p, b.paying(p, stored, backingGas), b.spareGas(p)/2)
		if signer, have := b.keys.Of(p.EdgeAgent); have && total == claim.Message.Total && (total.IsZero() || b.gas.IsRead()) {
			claim.Signature = signer.Sign(claim.Message)
		}
		return b.amend(p.ID, workEnded, func(r *record) bool { r.Claim, r.Receipts = claim, receipts; return true })
	})
}

// byFee sorts receipts, the largest fee first.
func byFee(p Pact, stored []meter.Delivery) []meter.Delivery {
	slices.SortStableFunc(stored, func(a, b meter.Delivery) int {
		return p.Terms.Fee(b.Receipt.Message.Usage).Big().Cmp(p.Terms.Fee(a.Receipt.Message.Usage).Big())
	})
	return stored
}

// paying returns the receipts that each earn at least so much gas.
func (b *Book) paying(p Pact, stored []meter.Delivery, gas uint64) []meter.Delivery {
	cost := b.gas.Cost(gas)
	return slices.DeleteFunc(stored, func(d meter.Delivery) bool { return p.Terms.Fee(d.Receipt.Message.Usage).Less(cost) })
}

// spareGas returns the gas that the edge has in hand beyond what its other pacts may need.
func (b *Book) spareGas(p Pact) uint64 {
	inHand, all := b.gas.InHand(), b.stakes(b.market.Head()).gas
	return inHand - min(inHand, all-min(all, p.defenceGas()))
}

// GasToSpare returns the gas that the edge has in hand beyond what its pacts may need.
func (b *Book) GasToSpare() uint64 {
	inHand := b.gas.InHand()
	return inHand - min(inHand, b.stakes(b.market.Head()).gas)
}

// backable returns the largest total whose receipts together earn at least the gas of posting them, and
// take at most so much gas. It counts those receipts.
func (b *Book) backable(p Pact, stored []meter.Delivery, mostGas uint64) (total money.Amount, receipts int) {
	for _, d := range byFee(p, stored) {
		gas := backingGas * uint64(receipts+1)
		more := money.Min(total.Plus(p.Terms.Fee(d.Receipt.Message.Usage)), p.Pay)
		if more == total || more.Less(b.gas.Cost(gas)) || gas > mostGas {
			break
		}
		total, receipts = more, receipts+1
	}
	return total, receipts
}

// claimBackable gives up the part of an unsigned claim that is not worth backing, and signs the rest. For
// a dispute each receipt must pay for itself, and all of them for a registration if that is needed.
func (b *Book) claimBackable(p Pact, dispute bool) error {
	signer, have := b.keys.Of(p.EdgeAgent)
	if !have {
		b.giveUp(p.ID)
		return nil
	}
	stored, err := b.meter.Deliveries(p.ID)
	if err != nil {
		return err
	}
	if dispute {
		stored = b.paying(p, stored, backingGas)
	}
	// Several claims must not count on the same gas. But a lower claim cannot be taken back, so one that only a lack of gas
	// holds down waits for other pacts to end or for more coins, and at last takes a small part of the gas in any case.
	whole, _ := b.backable(p, stored, math.MaxUint64)
	p.Worth, p.Receipts = b.backable(p, stored, max(b.spareGas(p)/2, b.gas.InHand()/8))
	waits := p.Worth.Less(whole) && b.market.Until(b.market.RegistrationDeadline(p.Slot)) > b.market.Window()/2
	if waits || !b.gas.IsRead() {
		return nil
	}
	if dispute && !p.registered && !p.worthDisputing() {
		b.giveUp(p.ID)
		return nil
	}
	return b.amend(p.ID, workEnded, func(r *record) bool {
		open := r.unsignedClaim() && r.Approval.IsZero()
		r.Lowered = p.Worth.Less(r.Claim.Message.Total)
		r.Claim, r.Receipts = protocol.Sign(signer, protocol.Claim{Task: p.ID, Total: p.Worth}), p.Receipts
		return open
	})
}

// FirmFees returns the part of SignedFees that the edge would claim even in a dispute, and with gas at twice its price.
func (b *Book) FirmFees(p Pact) (money.Amount, error) {
	fees := b.SignedFees(p)
	if fees.IsZero() || b.gas.Free() {
		return fees, nil
	}
	if !b.gas.IsRead() {
		return money.Amount{}, nil
	}
	stored, err := b.meter.Deliveries(p.ID)
	backed, _ := b.backable(p, b.paying(p, stored, 2*backingGas), b.gas.InHand()/16)
	return money.Min(fees, backed), err
}

// giveUp lets a balance pass over a task whose claim is not signed.
func (b *Book) giveUp(id common.Hash) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if p := b.pacts[id]; p != nil {
		p.givenUp = true
	}
}

// approve stores the provider's approval of a pact as it was read. With a statement, a claim needs no backing.
func (b *Book) approve(p Pact, approval protocol.Signature) error {
	return b.amend(p.ID, providerApproved, func(r *record) bool {
		r.Approval = approval
		if signer, have := b.keys.Of(r.EdgeAgent); have && r.unsignedClaim() {
			r.Claim.Signature = signer.Sign(r.Claim.Message)
		}
		// The claim may have been lowered for a dispute meanwhile. With a statement for another total it could be neither settled nor disputed.
		return r.Claim.Message == p.Claim.Message
	})
}
