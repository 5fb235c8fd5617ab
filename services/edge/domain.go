package edge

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

// tendMembership moves the edge to the domain that its operator has named, once it is invited.
func (e *edge) tendMembership(ctx context.Context) error {
	head, wanted := e.Market.Head(), e.config.Domain
	switch {
	case !e.Market.Online() || !e.Enrolled() || head.DomainOf[e.Signer.Wallet] == wanted:
		return nil
	case wanted != common.Address{} && !head.Invited(wanted, e.Signer.Wallet):
		// At a common start the invitation may be a few blocks behind.
		if e.Market.Since(e.Market.Started) < 2*e.Market.Length()+e.Sender.StuckAfter {
			return nil
		}
		return fmt.Errorf("the coordinator %s has founded no domain, or has not invited %s", wanted, e.Signer.Wallet)
	case e.config.MaxPeerPrice.Less(head.Domains[wanted].PricePerGB):
		return fmt.Errorf("the domain's price of %s is above --max-peer-price", head.Domains[wanted].PricePerGB)
	}
	return e.Transact(ctx, e.Market.Cooperation().Join(e.Signer.Wallet, wanted))
}

// ask submits the slot's forecast, if the edge is in a domain. It returns nil if there is nothing to ask.
func (e *edge) ask(request placement.Request) (*question, error) {
	coordinator, joined := e.Market.Head().DomainOf[e.Signer.Wallet]
	if !joined || len(request.Orders) == 0 || !e.Market.Online() || e.planning.Policy != placement.Utility {
		return nil, nil
	}
	q := &question{slot: protocol.Slot(request.Slot), coordinator: coordinator, outlook: e.planner.Outlook(request)}
	sent := q.outlook
	sent.Candidates = slices.Clone(sent.Candidates)
	for i := range sent.Candidates {
		sent.Candidates[i].Key = cidOf(sent.Candidates[i].Key).String()
	}
	var err error
	if q.digest, err = submit(e, protocol.Forecast, q.slot, sent, nil); err != nil {
		return nil, fmt.Errorf("submit the forecast: %w", err)
	}
	return q, nil
}

// answer returns the coordinator's plan, or nil if there is none yet.
func (e *edge) answer(ctx context.Context, q *question) (*placement.Plan, error) {
	if _, recorded := e.Market.Head().Report(e.Signer.Wallet, protocol.Forecast, q.slot); !recorded {
		return nil, nil
	}
	peer, err := e.Peers.API(ledger.Coordinator, q.coordinator)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, min(e.Market.Length()/8, providerTimeout))
	defer cancel()
	var answer protocol.PlanAnswer
	if err := peer.Call(ctx, http.MethodGet, fmt.Sprintf("%s/%d", protocol.PlansRoute, q.slot), nil, &answer); problem.Code(err) == "no-plan" {
		return nil, nil
	} else if err != nil {
		return nil, err
	}

	_, signs := e.Market.Head().Allowance(q.coordinator, answer.Agent, q.slot)
	if !signs || answer.Message != (protocol.Plan{Edge: e.Signer.Wallet, Forecast: q.digest, Digest: sha256.Sum256(answer.Plan)}) ||
		e.Market.SigningDomain().Verify(answer.Agent, answer.Message, answer.Signature) != nil {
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
		plan.Decisions[i].Key = keyOf(id)
	}
	return &plan, nil
}

// follow takes a coordinator's plan if the edge can keep to it, and if it does not leave the edge
// with far less to earn from than it would choose itself.
func (e *edge) follow(q *question, plan *placement.Plan) error {
	alone, err := placement.Decide(e.planning, q.outlook)
	if err != nil {
		return err
	}
	held := func(p *placement.Plan) (bytes float64) {
		for _, decision := range p.Decisions {
			bytes += float64(decision.Bytes)
		}
		return bytes
	}
	if held(plan) < held(alone[0])/4 {
		return fmt.Errorf("it fills %.0f bytes where the edge alone would fill %.0f", held(plan), held(alone[0]))
	}
	return e.planner.Follow(q.outlook.Request, plan)
}
