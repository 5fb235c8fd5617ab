package pacts

import (
	"maps"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// stakes adds up what the book's pacts have at risk. Every offer and every order's status asks, so it is
// kept until a pact is dropped, the chain moves or the next tick comes. It is never changed.
type stakes struct {
	head *ledger.State
	// gas is what defending all of them would take.
	gas uint64
	// unlocked has the deposits of the pacts that are not on chain.
	unlocked   map[protocol.Sides]money.Amount
	byProvider map[common.Address]providerStakes
}

type providerStakes struct {
	deposits money.Amount
	// waiting is the place of the pact that has wanted the chain for longest, and since when.
	waiting Seat
	since   time.Time
	// all is for every pact that the provider could register, and undefended for those that are not worth defending.
	all, undefended exposure
}

// exposure is the gas that some pacts' disputes would cost beyond their pay, and the lowest of their orders.
type exposure struct {
	amount money.Amount
	first  common.Hash
}

func (e *exposure) add(p *Pact) {
	if e.amount = e.amount.Plus(p.exposure()); e.first == (common.Hash{}) || p.Order.Cmp(e.first) < 0 {
		e.first = p.Order
	}
}

func (b *Book) stakes(head *ledger.State) *stakes {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.staked == nil || b.staked.head != head {
		b.staked = &stakes{head: head, unlocked: map[protocol.Sides]money.Amount{}, byProvider: map[common.Address]providerStakes{}}
		for p := range b.each(true) {
			if p.State != Closed {
				b.staked.add(p)
			}
		}
		for _, p := range b.unwritten {
			b.staked.add(p)
		}
	}
	return b.staked
}

// with returns the stakes with one more pact.
func (s *stakes) with(p *Pact) *stakes {
	next := &stakes{head: s.head, gas: s.gas, unlocked: maps.Clone(s.unlocked), byProvider: maps.Clone(s.byProvider)}
	next.add(p)
	return next
}

// withGas returns the stakes with more gas to keep in hand.
func (s *stakes) withGas(more uint64) *stakes {
	next := *s
	next.gas += more
	return &next
}

func (s *stakes) add(p *Pact) {
	of, onChain := s.byProvider[p.Provider], registered(s.head, p)
	if of.all.add(p); !p.worthDefending() {
		of.undefended.add(p)
	}
	if onChain || p.atStake() {
		s.gas, of.deposits = s.gas+p.defenceGas(), of.deposits.Plus(p.Deposit)
	}
	if !onChain && p.atStake() {
		s.unlocked[p.Sides()] = s.unlocked[p.Sides()].Plus(p.Deposit)
		if p.wantsChain() && !p.usedAt.IsZero() && (of.since.IsZero() || p.usedAt.Before(of.since)) {
			of.waiting, of.since = seatOf(p), p.usedAt
		}
	}
	s.byProvider[p.Provider] = of
}
