package names

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
)

const (
	// keptVersions is how many earlier versions a name can be rolled back to.
	keptVersions = 20
	// streamsLinger is how long a version that was replaced stays at its own address, for the streams that began with it.
	streamsLinger = 24 * time.Hour
)

// Name is a lasting address. One that the registry has handed out never changes.
type Name struct {
	Name  string   `json:"name"`
	Hosts []string `json:"hosts,omitempty"`
	// Secret keys the name's signed links.
	Secret common.Hash `json:"secret"`
	// Market is the vault of the market that the orders and amounts are of.
	Market common.Address `json:"market"`

	Current Version `json:"current"`
	// Next takes over once edges can serve it. It is a new version, or the current one under a new order.
	Next *Version `json:"next,omitempty"`
	// Earlier has the latest to be replaced first.
	Earlier []Version `json:"earlier,omitempty"`
	// Numbered is the highest number that a version has had.
	Numbered int `json:"numbered"`
	// Ending has the orders that the name has left, until they are closed.
	Ending []ending `json:"ending,omitempty"`

	// RenewBudget is what renewals may still lock. Renewals has those whose refunds are yet to come back to it.
	RenewBudget money.Amount `json:"renew_budget"`
	Renewals    []renewal    `json:"renewals,omitempty"`
	// DailyBudget is the most that a day's links may be worth. Nil means the default.
	DailyBudget *money.Amount `json:"daily_budget,omitempty"`
	// Removed is set on what is left of a name while its orders end.
	Removed bool `json:"removed,omitempty"`
}

// Version is content under an order.
type Version struct {
	Number int `json:"number"`
	// Tag is in the version's own address. Only those who were served the version know it.
	Tag      string `json:"tag"`
	CID      string `json:"cid"`
	Manifest string `json:"manifest"`
	// Filename is what a lone file is called.
	Filename string   `json:"filename,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
	// Since is when the version was given its order, and Replaced when another took over.
	Since    time.Time `json:"since"`
	Replaced time.Time `json:"replaced,omitzero"`

	Order common.Hash    `json:"order"`
	Terms protocol.Terms `json:"terms"`
	// Slots and Budgets are those for a renewal. Without Slots there can be none.
	Slots   uint32         `json:"slots"`
	Budgets orders.Budgets `json:"budgets"`
	// Opening is set until the chain has an order that the service opens itself.
	Opening *opening `json:"opening,omitempty"`
}

// opening is on disk before its call is sent. The salt fixes the order's id, so no order is opened twice.
type opening struct {
	Salt    common.Hash    `json:"salt"`
	Budgets orders.Budgets `json:"budgets"`
}

type ending struct {
	Order    common.Hash   `json:"order"`
	LastSlot protocol.Slot `json:"last_slot"`
	// Since is when viewers were last sent there afresh. It is zero if they need no time to finish.
	Since time.Time `json:"since,omitzero"`
	// Closing is on disk before the call is sent. From then on a rollback cannot count on the order.
	Closing bool `json:"closing,omitempty"`
}

type renewal struct {
	Order    common.Hash   `json:"order"`
	LastSlot protocol.Slot `json:"last_slot"`
	Locked   money.Amount  `json:"locked"`
}

func (n *Name) clone() *Name {
	c := *n
	c.Earlier, c.Ending, c.Renewals = slices.Clone(n.Earlier), slices.Clone(n.Ending), slices.Clone(n.Renewals)
	if n.Next != nil {
		c.Next = new(*n.Next)
	}
	return &c
}

// Tagged returns the version with a tag, if it is the current one or was so not long ago.
func (n *Name) Tagged(tag string, now time.Time) (Version, bool) {
	return n.served(now, func(v *Version) bool { return v.Tag == tag })
}

func (n *Name) served(now time.Time, match func(*Version) bool) (Version, bool) {
	if match(&n.Current) {
		return n.Current, true
	}
	for i := range n.Earlier {
		if v := &n.Earlier[i]; match(v) && now.Sub(v.Replaced) < streamsLinger {
			return *v, true
		}
	}
	return Version{}, false
}

// manifests returns those of the current version and the earlier ones.
func (n *Name) manifests() []string {
	manifests := []string{n.Current.Manifest}
	for i := range n.Earlier {
		manifests = append(manifests, n.Earlier[i].Manifest)
	}
	return manifests
}

func (n *Name) uses(order common.Hash) bool {
	return !n.Removed && (n.Current.Order == order || n.Next != nil && n.Next.Order == order)
}

// The transitions follow. They are for a clone.

// leave has a version's order closed, once viewers have had time since a moment.
func (n *Name) leave(v Version, since time.Time) {
	n.Ending = append(n.Ending, ending{Order: v.Order, LastSlot: v.Terms.LastSlot, Since: since})
}

func (n *Name) dropNext() {
	if n.Next != nil {
		n.leave(*n.Next, time.Time{})
		n.Next = nil
	}
}

// promote makes a version the current one.
func (n *Name) promote(v Version, now time.Time) {
	old := n.Current
	n.Earlier = slices.DeleteFunc(n.Earlier, func(earlier Version) bool { return earlier.Number == v.Number })
	if old.Number != v.Number {
		old.Replaced, old.Opening = now.UTC(), nil
		n.Earlier = slices.Insert(n.Earlier, 0, old)
		n.Earlier = n.Earlier[:min(len(n.Earlier), keptVersions)]
	}
	n.leave(old, now.UTC())
	v.Replaced = time.Time{}
	n.Current = v
}

// leaveMarket keeps the content of a name whose provider has moved to another market, and forgets its money.
func (n *Name) leaveMarket(market common.Address) {
	n.Market, n.Next, n.Ending, n.Renewals, n.RenewBudget, n.DailyBudget = market, nil, nil, nil, money.Amount{}, nil
	n.Current.Slots, n.Current.Opening = 0, nil
	for i := range n.Earlier {
		n.Earlier[i].Slots = 0
	}
}
