package links

import (
	"net/netip"
	"time"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

const (
	dayLength     = 24 * time.Hour
	keptAddresses = 1 << 18
	// One address gets at most 1/addressShare of a name's daily limit.
	addressShare = 4
	// By default a day may take busyDay times its even part of what is left, and never more than half.
	busyDay = 2
)

// orderMark is a character that no name has.
const orderMark = "@"

// day is what the links of a name or of an order have been worth in the 24 hours since the first of them.
type day struct {
	// Name is a name, or else orderMark and an order's id.
	Name  string    `json:"name"`
	Began time.Time `json:"began"`
	// Spent is in billionths, so that small files count in a token of few decimals too.
	Spent protocol.Unrounded `json:"spent"`
	// Default is an order's limit for the names that set none. It is not the name's, whose next order may be poorer or shared.
	Default money.Amount `json:"default"`

	changed, warned bool
}

func (d *day) over(now time.Time) bool { return now.Sub(d.Began) >= dayLength }

// dayKey ends in a character that no name has, since the journal deletes by prefix.
func dayKey(name string) []byte { return []byte(name + "/") }

// addressDay is what one address has been given links for. It is in memory only.
type addressDay struct {
	began time.Time
	bytes uint64
	// shares adds up the parts of their names' daily limits.
	shares float64
}

// defaultLimit never lets a day empty a budget.
func (l *Issuer) defaultLimit(order ledger.Order, now time.Time) money.Amount {
	left := order.Left(protocol.Task).Minus(l.Pacts.Owed(order.ID)[protocol.Task])
	days := uint64(max(l.Market.Start(order.LastSlot+1).Sub(now)/dayLength, 1))
	return money.Min(left.Over(2), left.Times(busyDay).Over(days))
}

// withinLimits counts a link at the most that it can cost, unless that passes a limit. It needs the lock.
func (l *Issuer) withinLimits(request Request, order ledger.Order, now time.Time) bool {
	d, ofOrder := l.dayOf(request.Name, now), l.dayOf(orderMark+order.ID.Hex(), now)
	cost := order.UnroundedFee(request.Bytes, 1, 0, money.MaxTerm)
	limit, spent := protocol.Unround(ofOrder.Default), ofOrder.Spent.Plus(cost)
	if request.DailyBudget != nil {
		limit, spent = protocol.Unround(*request.DailyBudget), d.Spent.Plus(cost)
	} else if limit.Less(spent) {
		// The default is first needed here, and rises with a top-up.
		if fresh := l.defaultLimit(order, now); ofOrder.Default.Less(fresh) {
			ofOrder.Default, limit = fresh, protocol.Unround(fresh)
		}
	}
	if limit.Less(spent) {
		if !d.warned {
			d.warned = true
			l.Log.Warn("a name's links have reached their daily limit, so the provider serves what does not fit", "name", request.Name, "until", d.Began.Add(dayLength))
		}
		return false
	}
	a, share := l.addressDayOf(request.Viewer.Address, now), 0.0
	if !cost.IsZero() {
		share = cost.Float() / limit.Float()
	}
	if a.bytes >= l.AddressLimit || a.shares >= 1.0/addressShare {
		return false
	}
	a.bytes, a.shares = a.bytes+request.Bytes, a.shares+share
	for _, counted := range [...]*day{d, ofOrder} {
		counted.Spent, counted.changed = counted.Spent.Plus(cost), true
	}
	return true
}

func (l *Issuer) dayOf(name string, now time.Time) *day {
	d := l.days[name]
	if d == nil || d.over(now) {
		d = &day{Name: name, Began: now.UTC()}
		l.days[name] = d
	}
	return d
}

func (l *Issuer) addressDayOf(address netip.Addr, now time.Time) *addressDay {
	origin := web.OriginOf(address)
	a, known := l.addresses.Get(origin)
	if !known || now.Sub(a.began) >= dayLength {
		a = &addressDay{began: now}
		l.addresses.Add(origin, a)
	}
	return a
}

// Today returns what a name's links have been worth in its present day, and whether one was refused for the limit.
func (l *Issuer) Today(name string) (spent money.Amount, limited bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if d := l.days[name]; d != nil && !d.over(l.Market.Now()) {
		spent, _ = protocol.Round(d.Spent)
		limited = d.warned
	}
	return spent, limited
}
