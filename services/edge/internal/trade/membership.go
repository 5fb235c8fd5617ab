package trade

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/money"
)

// Membership keeps an edge in the domain that its operator has named.
type Membership struct {
	market   *market.View
	wallet   common.Address
	transact market.Transact
	// coordinator is zero for no domain.
	coordinator common.Address
	maxPrice    money.Amount
}

// NewMembership returns the membership of a coordinator's domain, if its price for a GB is at most maxPrice.
func NewMembership(view *market.View, wallet common.Address, transact market.Transact, coordinator common.Address, maxPrice money.Amount) *Membership {
	return &Membership{market: view, wallet: wallet, transact: transact, coordinator: coordinator, maxPrice: maxPrice}
}

// Tend moves the edge to the domain, once it is invited.
func (m *Membership) Tend(ctx context.Context) error {
	head, wanted := m.market.Head(), m.coordinator
	self, enrolled := head.Edges[m.wallet]
	switch {
	case !m.market.Online() || !enrolled || self.Resigned || head.DomainOf[m.wallet] == wanted:
		return nil
	case wanted != common.Address{} && !head.Invited(wanted, m.wallet):
		// At a common start the invitation may be a few blocks behind.
		if m.market.Since(m.market.Started) < 2*m.market.Length()+m.market.StuckAfter() {
			return nil
		}
		return fmt.Errorf("the coordinator %s has founded no domain, or has not invited %s", wanted, m.wallet)
	case m.maxPrice.Less(head.Domains[wanted].PricePerGB):
		return fmt.Errorf("the domain's price of %s is above --max-peer-price", m.market.Format(head.Domains[wanted].PricePerGB))
	}
	return m.transact(ctx, m.market.Cooperation().Join(m.wallet, wanted))
}
