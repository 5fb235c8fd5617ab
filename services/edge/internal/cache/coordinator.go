package cache

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// silentSlots is how many slots without a plan an edge bears before it plans alone.
const silentSlots = 2

// question is the forecast that the edge has put to its coordinator in this slot.
type question struct {
	slot        protocol.Slot
	coordinator common.Address
	digest      common.Hash
	outlook     placement.Outlook
	// awaited is whether the edge has put off its own plan for the answer.
	awaited bool
}

// ask submits the slot's forecast, if the edge is in a domain. It returns nil if there is nothing to ask.
func (p *Planning) ask(request placement.Request) (*question, error) {
	coordinator, joined := p.market.Head().DomainOf[p.wallet]
	if !joined || len(request.Orders) == 0 || !p.market.Online() || p.settings.Policy != placement.Utility {
		return nil, nil
	}
	q := &question{slot: protocol.Slot(request.Slot), coordinator: coordinator, outlook: p.cache.planner.Outlook(request)}
	sent := q.outlook
	sent.Candidates = slices.Clone(sent.Candidates)
	for i := range sent.Candidates {
		sent.Candidates[i].Key = cidOf(sent.Candidates[i].Key).String()
	}
	sent.Site.Terminals = slices.Clone(sent.Site.Terminals)
	for i, terminal := range sent.Site.Terminals {
		sent.Site.Terminals[i].Preference = map[string]float64{}
		for key, weight := range terminal.Preference {
			sent.Site.Terminals[i].Preference[cidOf(key).String()] = weight
		}
	}
	var err error
	if q.digest, err = p.reports.SubmitForecast(q.slot, sent); err != nil {
		return nil, fmt.Errorf("submit the forecast: %w", err)
	}
	return q, nil
}

// answer returns the coordinator's plan, or nil if there is none yet.
func (p *Planning) answer(ctx context.Context, q *question) (*placement.Plan, error) {
	if !p.reports.ForecastArrived(q.slot) {
		return nil, nil
	}
	peer, err := p.cache.peers.API(ledger.Coordinator, q.coordinator)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, min(p.market.Length()/8, peers.Timeout))
	defer cancel()
	var answer protocol.PlanAnswer
	if err := peer.Call(ctx, http.MethodGet, fmt.Sprintf("%s/%d", protocol.PlansRoute, q.slot), nil, &answer); problem.Code(err) == "no-plan" {
		return nil, nil
	} else if err != nil {
		return nil, err
	}

	_, signs := p.market.Head().Allowance(q.coordinator, answer.Agent, q.slot)
	if !signs || answer.Message != (protocol.Plan{Edge: p.wallet, Forecast: q.digest, Digest: sha256.Sum256(answer.Plan)}) ||
		p.market.SigningDomain().Verify(answer.Agent, answer.Message, answer.Signature) != nil {
		return nil, errors.New("the plan is not the coordinator's answer to the edge's forecast")
	}
	plan, err := history.Decode[placement.Plan](answer.Plan)
	if err != nil {
		return nil, err
	}
	for i := range plan.Decisions {
		id, err := cid.Decode(plan.Decisions[i].Key)
		if err != nil {
			return nil, errors.New("the plan names something that is not a CID")
		}
		plan.Decisions[i].Key = id.KeyString()
	}
	return &plan, nil
}

// follow takes a coordinator's plan if the edge can keep to it, and if it does not leave the edge
// with far less to earn from than it would choose itself.
func (p *Planning) follow(q *question, plan *placement.Plan) error {
	alone, err := placement.Decide(p.settings.Config, q.outlook)
	if err != nil {
		return err
	}
	held := func(of *placement.Plan) (bytes float64) {
		for _, decision := range of.Decisions {
			bytes += float64(decision.Bytes)
		}
		return bytes
	}
	if held(plan) < held(alone[0])/4 {
		return fmt.Errorf("it fills %.0f bytes where the edge alone would fill %.0f", held(plan), held(alone[0]))
	}
	return p.cache.planner.Follow(q.outlook.Request, plan)
}

// hearCoordinator looks for the answer to the slot's forecast. If an awaited one is late or
// unsound, the last plan stands for another slot, which costs less churn than a plan of one's own.
func (p *Planning) hearCoordinator(ctx context.Context) error {
	q := p.question
	if q == nil {
		return nil
	}
	plan, err := p.answer(ctx, q)
	if plan != nil && q.awaited {
		if err = p.follow(q, plan); err == nil {
			p.cache.apply(plan, p.madeFor, p.orders, true)
		}
	}
	if plan != nil && err == nil {
		p.question, p.heard = nil, q.slot
		return nil
	}
	if q.awaited && (plan != nil || p.market.Since(p.market.Start(q.slot)) > p.market.Length()*3/4) {
		q.awaited = false
		p.cache.wanted.extend(q.slot)
	}
	if plan != nil {
		p.question = nil
		return fmt.Errorf("the coordinator's plan is refused: %w", err)
	}
	return err
}
