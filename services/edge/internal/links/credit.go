package links

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

const mostGoodwill = 16 << 30

// debtor is what a provider has not stated yet. The lock of Links guards it.
type debtor struct {
	orders map[common.Hash]*unstated
	// bytes and uses add up those of the orders.
	bytes uint64
	uses  int
	// short is what statements have left out beyond the goodwill, as of shortAt. It takes up credit too, and a
	// window's worth is forgiven in each slot, so that a provider which has lost its own count can go on.
	short   uint64
	shortAt time.Time
	// goodwill is how much of subscribers' content the edge will still send that no link pays for. It begins
	// as a credit window, and grows with what the provider states.
	goodwill uint64
	// reporting is set while reports are under way, and relieved is closed and replaced when one ends.
	reporting bool
	relieved  chan struct{}
}

// reportIsUrgent reports whether so much of the credit is in use that a report must not wait for the tick.
func (d *debtor) reportIsUrgent() bool {
	return d.bytes >= protocol.CreditWindow/4 || d.uses >= protocol.MaxLinkUses/4
}

// relieve has the responses that wait for credit look again.
func (d *debtor) relieve() {
	close(d.relieved)
	d.relieved = make(chan struct{})
}

// unstated is what was sent under one order's links.
type unstated struct {
	terms protocol.Terms
	// usage counts both the batch and what waits for the next.
	usage   protocol.Usage
	waiting map[*Link]uint64
	// batch has been sent to the provider, and not answered.
	batch *batch
}

type batch struct {
	protocol.LinkReport
	links []*Link
	usage protocol.Usage
	// refusedFor has the tasks that the provider will not state it under.
	refusedFor []common.Hash
}

func (l *Links) debtorOf(provider common.Address) *debtor {
	d := l.debtors[provider]
	if d == nil {
		d = &debtor{goodwill: protocol.CreditWindow, orders: map[common.Hash]*unstated{}, relieved: make(chan struct{})}
		l.debtors[provider] = d
	}
	return d
}

func (l *Links) shortOf(d *debtor) uint64 {
	if d.short == 0 {
		return 0
	}
	slots := min(l.market.Since(d.shortAt).Seconds()/l.market.Length().Seconds(), 1)
	return d.short - min(d.short, uint64(max(slots, 0)*protocol.CreditWindow))
}

// hasCredit reports whether so many bytes more stay within a provider's window.
func (l *Links) hasCredit(d *debtor, bytes uint64) bool {
	return d.bytes+l.shortOf(d)+bytes <= protocol.CreditWindow && d.uses < protocol.MaxLinkUses
}

// charge adds bytes to the next report, and asks for that early once much of the credit is in use.
func (l *Links) charge(d *debtor, link *Link, terms protocol.Terms, bytes uint64) {
	u := d.orders[link.Order]
	if u == nil {
		u = &unstated{terms: terms, waiting: map[*Link]uint64{}}
		d.orders[link.Order] = u
	}
	if _, listed := u.waiting[link]; !listed {
		d.uses++
		u.usage.Requests++
	}
	u.waiting[link] += bytes
	u.usage.Delivered, d.bytes = u.usage.Delivered+bytes, d.bytes+bytes
	if d.reportIsUrgent() {
		l.wake()
	}
}

func (l *Links) wake() {
	select {
	case l.due <- struct{}{}:
	default:
	}
}

// nextBatch returns an order's batch, which it makes of what is waiting unless one is still unanswered.
func (u *unstated) nextBatch() *batch {
	if u.batch != nil {
		return u.batch
	}
	u.batch = &batch{LinkReport: protocol.LinkReport{Batch: protocol.RandomHash()}, usage: u.usage}
	for link, bytes := range u.waiting {
		u.batch.links = append(u.batch.links, link)
		u.batch.Uses = append(u.batch.Uses, protocol.LinkUse{Link: link.text, Bytes: bytes, First: !link.reported})
		link.reported = true
	}
	clear(u.waiting)
	return u.batch
}

// settle ends an order's batch, of which the provider has stated so many bytes. Spent lists its used-up links.
func (l *Links) settle(provider common.Address, order common.Hash, stated uint64, spent []int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	d := l.debtors[provider]
	u := d.orders[order]
	b := u.batch
	for _, i := range spent {
		if i >= 0 && i < len(b.links) {
			b.links[i].sent = max(b.links[i].sent, b.links[i].Bytes)
		}
	}
	if short := b.usage.Delivered - min(stated, b.usage.Delivered); short > 0 {
		borne := min(short, d.goodwill)
		d.goodwill, d.short, d.shortAt = d.goodwill-borne, min(l.shortOf(d)+short-borne, protocol.CreditWindow), l.market.Now()
		l.unpaid.Correct(provider, 0, short)
	}
	d.goodwill = min(d.goodwill+(mostTimes-1)*min(stated, b.usage.Delivered), mostGoodwill)
	d.bytes, d.uses = d.bytes-b.usage.Delivered, d.uses-len(b.Uses)
	u.batch, u.usage = nil, protocol.Usage{Delivered: u.usage.Delivered - b.usage.Delivered, Requests: u.usage.Requests - b.usage.Requests}
	if len(u.waiting) == 0 {
		delete(d.orders, order)
	}
	d.relieve()
}
