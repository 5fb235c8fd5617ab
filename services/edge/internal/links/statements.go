package links

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"
	"golang.org/x/time/rate"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

const (
	// reportsAtOnce is for one provider.
	reportsAtOnce = 16
	// lastCall is how long an edge that is stopping waits for its last statements.
	lastCall = 2 * time.Second
)

var (
	// finalRefusals are the answers after which repeating a report is of no use.
	finalRefusals = []string{"edge-dropped", "bad-report", "unknown-content"}
	// After taskRefusals another task may still pay, as when the provider has changed its key.
	taskRefusals = []string{"task-over", "unknown-pact"}
)

// canBePaid reports whether the tasks that take new work have room for fees.
func (l *Links) canBePaid(link *Link, fees money.Amount) bool {
	return l.firstWithRoom(l.meter.Shares(link.Order), fees) >= 0
}

// firstWithRoom returns the index of the first share that takes new work and can pay fees, or -1.
func (l *Links) firstWithRoom(shares []meter.Share, fees money.Amount) int {
	now := l.market.Now()
	return slices.IndexFunc(shares, func(s meter.Share) bool {
		return now.Before(l.market.GrantExpiry(s.Task.Slot)) && !s.Left.Less(fees)
	})
}

// Run asks providers for statements: every tick, and sooner when much of a credit window is in use.
func (l *Links) Run(ctx context.Context) error {
	var running sync.WaitGroup
	warnings := rate.Sometimes{Interval: time.Minute}
	start := func(ctx context.Context) {
		for provider, orders := range l.takeDue() {
			running.Go(func() {
				err := l.reportAll(ctx, provider, orders)
				if err != nil && ctx.Err() == nil {
					warnings.Do(func() { l.log.Warn("cannot get a statement for links", "provider", provider, "error", err) })
					_ = l.market.Sleep(ctx, l.market.Tick()/4) // the loop sees the end
				}
				l.endRound(provider)
			})
		}
	}
	running.Go(func() {
		for l.market.Sleep(ctx, l.market.Tick()) == nil {
			l.wake()
		}
	})
	for ctx.Err() == nil {
		select {
		case <-l.due:
			start(ctx)
		case <-ctx.Done():
		}
	}
	running.Wait()
	// An unanswered batch goes first, and what waited behind it second.
	last, cancel := context.WithTimeout(context.WithoutCancel(ctx), lastCall)
	defer cancel()
	for range 2 {
		start(last)
		running.Wait()
	}
	return nil
}

// takeDue returns the orders to report on, of the providers that have no report under way.
func (l *Links) takeDue() map[common.Address][]common.Hash {
	l.mu.Lock()
	defer l.mu.Unlock()
	due := map[common.Address][]common.Hash{}
	for provider, d := range l.debtors {
		switch {
		case d.reporting:
		case len(d.orders) > 0:
			d.reporting, due[provider] = true, slices.Collect(maps.Keys(d.orders))
		// Time alone gives back the credit that was left out of statements, so those who wait look again.
		case d.short > 0:
			d.relieve()
		}
	}
	return due
}

func (l *Links) endRound(provider common.Address) {
	l.mu.Lock()
	defer l.mu.Unlock()
	d := l.debtors[provider]
	if d.reporting = false; d.reportIsUrgent() {
		l.wake()
	}
}

func (l *Links) reportAll(ctx context.Context, provider common.Address, orders []common.Hash) error {
	var group errgroup.Group
	group.SetLimit(reportsAtOnce)
	for _, order := range orders {
		group.Go(func() error { return l.report(ctx, provider, order) })
	}
	return group.Wait()
}

func (l *Links) report(ctx context.Context, provider common.Address, order common.Hash) error {
	l.mu.Lock()
	u := l.debtors[provider].orders[order]
	b := u.nextBatch()
	l.mu.Unlock()

	share, found := l.chooseTask(order, b, u.terms.Fee(b.usage))
	if !found {
		// After an outage the next task pays, unless the order is over.
		if len(b.refusedFor) > 0 || l.market.Slot() > l.market.Head().Orders[order].LastSlot || l.market.Now().Unix() > int64(b.links[0].Expiry) {
			l.settle(provider, order, 0, nil)
		}
		return fmt.Errorf("no task of order %s is open", order)
	}
	b.Task = share.Task.Hash()
	var statement protocol.LinkStatement
	err := l.peers.Post(ctx, ledger.Provider, provider, protocol.LinkUsesRoute, b.LinkReport, &statement)
	if slices.Contains(finalRefusals, problem.Code(err)) {
		l.settle(provider, order, 0, nil)
	} else if slices.Contains(taskRefusals, problem.Code(err)) {
		b.refusedFor = append(b.refusedFor, b.Task)
	}
	if err == nil {
		err = l.accept(share.Task, statement)
	}
	if err != nil {
		return err
	}
	total := statement.Receipt.Message.Delivered
	l.settle(provider, order, total-min(total, share.Linked.Delivered), statement.Spent)
	return nil
}

// chooseTask keeps to the task that a batch was sent for, unless that was refused. Otherwise it takes the oldest
// that has time and room for the fees, or else the one with the most room.
func (l *Links) chooseTask(order common.Hash, b *batch, fees money.Amount) (_ meter.Share, found bool) {
	shares := slices.DeleteFunc(l.meter.Shares(order), func(s meter.Share) bool { return slices.Contains(b.refusedFor, s.Task.Hash()) })
	if len(shares) == 0 {
		return meter.Share{}, false
	}
	i := slices.IndexFunc(shares, func(s meter.Share) bool { return s.Task.Hash() == b.Task })
	if i < 0 {
		i = l.firstWithRoom(shares, fees)
	}
	if i < 0 {
		return slices.MaxFunc(shares, func(a, b meter.Share) int { return a.Left.Big().Cmp(b.Left.Big()) }), true
	}
	return shares[i], true
}

// accept stores a statement, if the delivery escrow would take it.
func (l *Links) accept(task protocol.Pact, s protocol.LinkStatement) error {
	if s.Grant.Message != protocol.LinkGrant(task) {
		return errors.New("the statement is not for the task's links")
	}
	if err := l.market.SigningDomain().CheckGrant(task, s.Grant); err != nil {
		return err
	}
	return l.meter.Accept(&meter.Grant{ID: s.Grant.Message.Hash(), Signed: s.Grant}, protocol.EncodeHeader(s.Receipt),
		func(d protocol.Delivery) (proof.Opening, []byte, error) {
			leaf, err := s.Opening.Verify(task.Root, d.Position())
			return s.Opening, leaf, err
		})
}
