package chain

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

var (
	leases      = bindings.NewLeases()
	reserves    = bindings.NewReserves()
	leaseEscrow = bindings.NewLeaseEscrow()
	leasingBook = bindings.NewLeasingPactBook()
)

// fewLines is how many lines of a balance fit one transaction on any chain.
const fewLines = 8

// LeaseCalls builds the calls that concern leases.
type LeaseCalls Deployment

// Leases returns the builder of this market's calls for leases.
func (d Deployment) Leases() LeaseCalls { return LeaseCalls(d) }

// Redeem sends the lines of a balance from first up to end.
func (d LeaseCalls) Redeem(a protocol.Agreement, first, end int) Call {
	hashes := func(lines []protocol.Line) (all [][32]byte) {
		for _, line := range lines {
			all = append(all, line.Hash())
		}
		return all
	}
	part := bindings.LeaseEscrowPart{Earlier: hashes(a.Lines[:first]), Lines: boundLines(a.Lines[first:end]), Later: hashes(a.Lines[end:])}
	balance := bindings.Balance{Lease: a.Lease, Number: a.Number, Serial: a.Serial, Slot: new(big.Int).SetUint64(uint64(a.Slot)),
		LastSlot: new(big.Int).SetUint64(uint64(a.LastSlot)), Bond: a.Bond.Big(), Closing: a.Closing}
	c := call("redeem balance", d.Contracts.LeaseEscrow, leaseEscrow.PackRedeem(bindings.Sides(a.Sides), balance, part, a.ByProvider[:], a.ByEdge[:]))
	// Disputed pacts may need the reserve that it brings, so it goes before them.
	c.Deadline = d.WorkEnd(a.Slot)
	return c
}

// RedeemFrom is Redeem for as many lines from first as fit one transaction of the chain.
func (d LeaseCalls) RedeemFrom(ctx context.Context, client *Client, a protocol.Agreement, first int) Call {
	count := len(a.Lines) - first
	for count > fewLines && !client.fits(ctx, d.Redeem(a, first, first+count)) {
		count = (count + 1) / 2
	}
	return d.Redeem(a, first, first+count)
}

// fits reports whether a call would succeed, with room to spare for the batch around it.
func (c *Client) fits(ctx context.Context, call Call) bool {
	head, err := c.head(ctx)
	if err != nil || len(call.Data) > maxBatchBytes {
		return false
	}
	gas, err := c.EstimateGasAtBlock(ctx, ethereum.CallMsg{To: call.To, Data: call.Data}, big.NewInt(-1))
	return err == nil && gas <= gasCeiling(head)/4*3
}

// End ends a lease for one side. It must be sent by that side's wallet or agent, and so not in a batch.
func (d LeaseCalls) End(sides protocol.Sides) Call {
	return call("end lease", d.Contracts.LeaseEscrow, leaseEscrow.PackEnd(bindings.Sides(sides)))
}

// Close frees the bond of a lease that has expired, and some of its reserves. It may take several.
func (d LeaseCalls) Close(lease ledger.Lease) Call {
	var lines []protocol.Line
	for _, order := range lease.Held()[:min(len(lease.Held()), 8*fewLines)] {
		lines = append(lines, protocol.Line{Order: order})
	}
	return call("close lease", d.Contracts.LeaseEscrow, leaseEscrow.PackClose(bindings.Sides(lease.Sides), boundLines(lines)))
}

// Dismiss closes a registered pact that a redeemed balance covers.
func (d LeaseCalls) Dismiss(p protocol.Pact) Call {
	return Calls(d).pactCall("dismiss", d.Contracts.PactBook, p, leasingBook.PackDismiss(bound(p)))
}

// Cancel keeps a holding that is neither registered nor under a lease from being registered late.
func (d LeaseCalls) Cancel(holding protocol.Pact, cancellation protocol.Signature) Call {
	return Calls(d).pactCall("cancel", d.Contracts.LeaseEscrow, holding, leaseEscrow.PackCancel(bound(holding), cancellation[:]))
}

func boundLines(lines []protocol.Line) []bindings.Line {
	converted := make([]bindings.Line, len(lines))
	for i, l := range lines {
		converted[i] = bindings.Line{Order: l.Order, Rent: l.Totals[protocol.Holding].Big(), Fees: l.Totals[protocol.Task].Big(),
			RentReserve: l.Reserves[protocol.Holding].Big(), FeeReserve: l.Reserves[protocol.Task].Big()}
	}
	return converted
}

// LeaseFunds returns a lease's bond, and its reserves over all orders, as the contracts have them.
func (d Deployment) LeaseFunds(ctx context.Context, client *Client, id common.Hash, block *big.Int) (bond, reserved money.Amount, _ error) {
	data, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Contracts.Leases, Data: leases.PackLeases(id)}, block)
	if err != nil {
		return bond, reserved, err
	}
	lease, err := leases.UnpackLeases(data)
	if err != nil {
		return bond, reserved, err
	}
	reserved, err = client.readWord(ctx, d.Contracts.Reserves, reserves.PackTotal(protocol.ReserveKey(id, lease.Number)), block)
	return money.FromBig(lease.Bond), reserved, err
}
