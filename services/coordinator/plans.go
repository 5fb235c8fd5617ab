package coordinator

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
)

// collectSlots is how often the forecasts that were read are cleared from the IPFS node.
const collectSlots = 64

// round is one slot's plans. It is immutable.
type round struct {
	slot  protocol.Slot
	plans map[common.Address]protocol.PlanAnswer
}

// plan makes the slot's round when every member's forecast has come, or after half the slot with those that have.
func (c *coordinator) plan(ctx context.Context) error {
	head, now := c.Market.Head(), c.Market.Slot()
	var reports []protocol.Report
	waiting := false
	for _, member := range head.Members(c.Signer.Wallet) {
		if head.Accounts[member].Reputation < 0 {
			continue
		}
		report, came := c.forecasts.of(head, member, now)
		if came {
			reports = append(reports, report)
		} else if _, active := c.forecasts.of(head, member, now-1); active {
			waiting = true
		}
	}
	late := c.Market.Since(c.Market.Start(now)) > c.Market.Length()/2
	if c.latest.Load().slot == now || len(reports) == 0 || !late && (waiting || len(reports) < len(c.latest.Load().plans)) {
		return nil
	}

	outlooks, reports, readErr := c.readForecasts(ctx, reports)
	next := &round{slot: now, plans: map[common.Address]protocol.PlanAnswer{}}
	defer c.latest.Store(next)
	if len(outlooks) == 0 {
		return readErr
	}
	terms := head.Domains[c.Signer.Wallet]
	plans, err := placement.DomainConfig{Rule: c.domain.Rule, Local: 1 - float64(terms.Cooperative)/1e4, Popularity: float64(terms.Threshold) / 1e3}.Decide(c.planning, outlooks...)
	if err != nil {
		return errors.Join(readErr, err)
	}
	for i, report := range reports {
		block, err := history.Encode(plans[i])
		if err != nil {
			return errors.Join(readErr, err)
		}
		message := protocol.Plan{Edge: report.Edge, Forecast: report.Digest, Digest: sha256.Sum256(block)}
		next.plans[report.Edge] = protocol.PlanAnswer{Signed: protocol.Sign(c.Signer, message), Agent: c.Signer.Agent, Plan: block}
	}
	if c.collected == 0 {
		c.collected = now
	}
	if c.collected+collectSlots < now {
		c.collected = now
		return errors.Join(readErr, c.IPFS.Collect(ctx))
	}
	return readErr
}

// readForecasts leaves out a member whose forecast cannot be had or used, so that it spoils no other's plan.
func (c *coordinator) readForecasts(ctx context.Context, reports []protocol.Report) (outlooks []placement.Outlook, read []protocol.Report, _ error) {
	ctx, cancel := context.WithTimeout(ctx, min(c.Market.Length()/4, 30*time.Second))
	defer cancel()
	all, failures := make([]placement.Outlook, len(reports)), make([]error, len(reports))
	var reading sync.WaitGroup
	for i, report := range reports {
		reading.Go(func() { all[i], failures[i] = c.readForecast(ctx, report) })
	}
	reading.Wait()
	for i, report := range reports {
		if failures[i] != nil {
			failures[i] = fmt.Errorf("the forecast of %s: %w", report.Edge, failures[i])
		} else {
			outlooks, read = append(outlooks, all[i]), append(read, report)
		}
	}
	return outlooks, read, errors.Join(failures...)
}

func (c *coordinator) readForecast(ctx context.Context, report protocol.Report) (outlook placement.Outlook, _ error) {
	if err := c.Peers.ConnectIPFS(ctx, ledger.Edge, report.Edge); err != nil {
		return outlook, err
	}
	block, err := dag.Source(c.IPFS.Fetch).Get(ctx, dag.RawCID(report.Digest))
	if err != nil {
		return outlook, err
	}
	if outlook, err = history.Decode[placement.Outlook](block); err != nil {
		return outlook, err
	}
	if outlook.Slot != int64(report.Slot) || outlook.Capacity < 0 || uint64(outlook.Capacity) > c.Market.Head().Edges[report.Edge].Capacity {
		return outlook, errors.New("it is for another slot, or has more room than the edge has registered")
	}
	return outlook, c.domain.Check(outlook)
}
