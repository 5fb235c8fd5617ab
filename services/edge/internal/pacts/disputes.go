package pacts

import (
	"math/bits"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// The most that each step of a dispute takes on anvil, in a transaction of its own and under a lease.
const (
	registerGas = 270_000
	// settleGas is for a pact that the provider has approved.
	settleGas = 210_000
	// A challenge and its proof take proofGas, and levelGas for each doubling of the holding.
	proofGas, levelGas = 400_000, 21_000
	// A task takes claimGas for its claim and its closing, and receiptGas for each receipt.
	claimGas, receiptGas = 300_000, 65_000
)

// defenceGas is what it takes to get a registered pact paid, and its deposit back.
func (p *Pact) defenceGas() uint64 {
	switch {
	case p.approved():
		return settleGas
	case p.Kind == protocol.Holding:
		return holdingDefenceGas(p.Size)
	}
	return claimGas + receiptGas*uint64(p.Receipts)
}

func holdingDefenceGas(size uint64) uint64 { return proofGas + levelGas*uint64(bits.Len64(size>>8)) }

// worthDisputing reports whether an unregistered pact's pay is more than all the gas of collecting it through an escrow.
func (p *Pact) worthDisputing() bool { return p.gas.Cost(registerGas + p.defenceGas()).Less(p.Worth) }

// worthDefending reports whether a registered pact's deposit and pay are at least the gas of saving them.
func (p *Pact) worthDefending() bool {
	return !p.Deposit.Plus(p.Worth).Less(p.gas.Cost(p.defenceGas()))
}

// exposure is what the edge is out of pocket if the provider registers the pact and says no more.
func (p *Pact) exposure() money.Amount { return p.gas.Cost(p.defenceGas()).Minus(p.Worth) }
