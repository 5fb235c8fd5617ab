package names

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
)

const (
	// renewalLead is how many slots before an order's last the next is opened, so that edges hold without a gap.
	renewalLead = 2
	// leastSlots is the shortest term of an order that the service opens.
	leastSlots = 8
	// Edges get startPatience to begin to fetch a new version, and fetchPatience or a slot to finish.
	startPatience = 20 * time.Second
	fetchPatience = 10 * time.Minute
	// An order that a name has left is closed once its links have been quiet for a slot or mostQuiet, and
	// after mostOverlap slots in any case. The provider serves whoever is still watching.
	mostQuiet   = 5 * time.Minute
	mostOverlap = 12
)

// Advance moves each name on by the clock and the chain, and starts the calls that are due.
func (r *Registry) Advance(ctx context.Context, jobs *loops.Jobs[string]) (failure error) {
	jobs.Limit(loops.Limits{All: 4})
	head, all := r.Market.Head(), r.all()
	for _, n := range all {
		if r.step(head, n.clone()) {
			var err error
			if n, err = r.change(n.Name, func(n *Name) error { r.step(head, n); return nil }); err != nil {
				failure = errors.Join(failure, err)
				continue
			}
		}
		if _, due := r.dueCall(n); !due {
			r.troubles.Delete(n.Name)
		} else if r.Market.Online() {
			jobs.Start(ctx, n.Name, func(ctx context.Context) error { return r.call(ctx, n.Name) })
		}
	}
	return failure
}

// step applies what is due to a name, and reports whether anything was.
func (r *Registry) step(head *ledger.State, n *Name) (changed bool) {
	now, slot, final := r.Market.Now(), r.Market.Slot(), r.Market.Snapshot().Final
	endings := len(n.Ending)
	n.Ending = slices.DeleteFunc(n.Ending, func(e ending) bool {
		return e.LastSlot <= slot+renewalLead || final.Orders[e.Order].Closed || n.uses(e.Order)
	})
	changed = len(n.Ending) != endings
	for i, e := range n.Ending {
		if !e.Closing && r.finished(e) && !r.inUse(e.Order) {
			n.Ending[i].Closing, changed = true, true
		}
	}
	if n.Removed {
		return changed
	}
	for _, v := range []*Version{&n.Current, n.Next} {
		if v == nil || v.Opening == nil {
			continue
		}
		if _, opened := final.Orders[v.Order]; opened || v.Terms.LastSlot < slot {
			v.Opening, changed = nil, true
		}
	}
	if n.Next != nil && r.nextIsVoid(head, n) {
		n.dropNext()
		changed = true
	}
	if n.Next != nil && r.canServe(head, n) {
		n.promote(*n.Next, now)
		n.Next, changed = nil, true
	}
	refunded := r.takeRefunds(final, n)
	return r.renew(head, n) || refunded || changed
}

// finished reports whether viewers have had their time with an order that a name has left.
func (r *Registry) finished(e ending) bool {
	left, quiet := r.Market.Since(e.Since), min(r.Market.Length(), mostQuiet)
	return e.Since.IsZero() || left > mostOverlap*r.Market.Length() || left > quiet && r.Market.Since(r.Links.ActiveAt(e.Order)) > quiet
}

// inUse looks at all names, since several may point at one order.
func (r *Registry) inUse(order common.Hash) bool {
	return slices.ContainsFunc(r.all(), func(n *Name) bool { return n.uses(order) })
}

// nextIsVoid reports whether the next version's content was withdrawn, or its term has passed with nothing to switch to.
func (r *Registry) nextIsVoid(head *ledger.State, n *Name) bool {
	entry, stored := r.Library.ByManifest(n.Next.Manifest)
	_, opened := head.Orders[n.Next.Order]
	return !stored || entry.Withdrawn || n.Next.Terms.LastSlot < r.Market.Slot() && (!opened || n.Next.Number == n.Current.Number)
}

// canServe reports whether to switch to the next version. The provider can always serve it, so the wait
// is only for viewers' sake, and ends when it is of no more use.
func (r *Registry) canServe(head *ledger.State, n *Name) bool {
	if _, opened := head.Orders[n.Next.Order]; !opened {
		return false
	}
	old, next := r.Pacts.Edges(n.Current.Order), r.Pacts.Edges(n.Next.Order)
	count := func(edges []orders.EdgeJSON, match func(orders.EdgeJSON) bool) (matches int) {
		for _, e := range edges {
			if match(e) {
				matches++
			}
		}
		return matches
	}
	delivers, holds := func(e orders.EdgeJSON) bool { return e.Delivers }, func(e orders.EdgeJSON) bool { return e.Delivers && e.Holds > 0 }
	fetching := count(next, func(e orders.EdgeJSON) bool { return e.Fetching && e.Holds == 0 }) > 0
	switch waited := r.Market.Since(n.Next.Since); {
	case count(old, delivers) == 0, waited > max(fetchPatience, r.Market.Length()):
		return true
	case count(next, holds) > 0:
		return count(next, holds) >= count(old, holds) && count(next, delivers) >= count(old, delivers) || waited > startPatience
	default:
		return !fetching && waited > startPatience
	}
}

// takeRefunds gives the budget back what its orders did not spend. A lease's reserve and an open pact can still pay after the sweep.
func (r *Registry) takeRefunds(final *ledger.State, n *Name) (taken bool) {
	n.Renewals = slices.DeleteFunc(n.Renewals, func(past renewal) bool {
		order, opened := final.Orders[past.Order]
		over := order.Swept && order.Funded().IsZero() && !hasOpenPact(final, past.Order) || !opened && final.Block.Reached(r.Market.WorkEnd(past.LastSlot))
		if over {
			n.RenewBudget, taken = n.RenewBudget.Plus(past.Locked.Minus(order.Paid.Sum())), true
		}
		return over
	})
	return taken
}

func hasOpenPact(state *ledger.State, order common.Hash) bool {
	for _, pact := range state.Pacts {
		if pact.Order == order && !pact.Closed() {
			return true
		}
	}
	return false
}

// renew plans the next order when the present one is about to end.
func (r *Registry) renew(head *ledger.State, n *Name) (planned bool) {
	budgets, affordable := n.renewalBudgets()
	if n.Next != nil || n.Current.Opening != nil || !affordable || n.Current.Terms.LastSlot > r.Market.Slot()+renewalLead || !r.renewable(head, n.Current) {
		return false
	}
	next := r.reorder(n.Current, budgets)
	locked := budgets.Rent.Plus(budgets.Delivery)
	n.Next, n.RenewBudget, n.Renewals = &next, n.RenewBudget.Minus(locked), append(n.Renewals, renewal{next.Order, next.Terms.LastSlot, locked})
	return true
}

// renewable is false once somebody has closed the version's order or withdrawn its content.
func (r *Registry) renewable(head *ledger.State, v Version) bool {
	entry, stored := r.Library.ByManifest(v.Manifest)
	return v.Slots > 0 && stored && !entry.Withdrawn && !head.Orders[v.Order].Closed
}

// renewalBudgets returns what a renewal would lock: all of the rent, and as much for deliveries as the budget has left.
func (n *Name) renewalBudgets() (_ orders.Budgets, affordable bool) {
	wanted := n.Current.Budgets
	wanted.Delivery = money.Min(wanted.Delivery, n.RenewBudget.Minus(wanted.Rent))
	return wanted, wanted.Rent.Less(n.RenewBudget)
}

// reorder returns a version under a new order with the same prices, which is yet to be opened.
func (r *Registry) reorder(v Version, budgets orders.Budgets) Version {
	v.Opening, v.Since = &opening{protocol.RandomHash(), budgets}, r.Market.Now().UTC()
	v.Terms.LastSlot = r.Market.Slot() + protocol.Slot(v.Slots)
	v.Order = protocol.OrderID(r.Signer.Wallet, v.Opening.Salt, v.Manifest, v.Terms)
	return v
}

// dueCall returns the next thing that a name needs of the chain.
func (r *Registry) dueCall(n *Name) (_ chain.Call, due bool) {
	head := r.Market.Head()
	for _, v := range []*Version{&n.Current, n.Next} {
		if v == nil || v.Opening == nil || n.Removed {
			continue
		}
		if _, opened := head.Orders[v.Order]; !opened {
			return r.Market.Calls().OpenOrder(r.Signer.Wallet, v.Opening.Salt, v.Manifest, v.Terms, v.Opening.Budgets.Rent, v.Opening.Budgets.Delivery), true
		}
	}
	for _, e := range n.Ending {
		if order, opened := head.Orders[e.Order]; e.Closing && opened && !order.Closed && order.LastSlot > r.Market.Slot()+1 && !r.inUse(e.Order) {
			return r.Market.Calls().CloseOrder(e.Order), true
		}
	}
	return chain.Call{}, false
}

// call goes by the name as it stands now, since it may have changed while the job waited.
func (r *Registry) call(ctx context.Context, name string) error {
	r.mu.RLock()
	n := r.byName[name]
	r.mu.RUnlock()
	if n == nil {
		return nil
	}
	call, due := r.dueCall(n)
	if !due {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, 10*r.Market.StuckAfter())
	defer cancel()
	err := r.Transact(ctx, call)
	if err != nil {
		r.troubles.Store(name, chain.Describe(err, r.Market.Unit()))
	}
	return err
}
