package audit

import (
	"context"
	"fmt"
	"maps"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// shownMismatches is how many mismatches an error lists.
const shownMismatches = 3

// RunFrom audits a market at the chain's head, from a checkpoint and the events since. Beside the
// money it compares what else the contracts keep of the state, since nothing else vouches for that.
func RunFrom(ctx context.Context, client *chain.Client, from chain.Checkpoint) (*Report, error) {
	follower, err := chain.NewFollower(client, from.Market, chain.FollowerConfig{})
	if err != nil {
		return nil, err
	}
	if err := follower.StartFrom(from); err != nil {
		return nil, err
	}
	return run(ctx, client, from.Market, follower, (*auditor).checkTerms, (*auditor).checkParties, (*auditor).checkAgents)
}

// Admit returns a checkpoint that a party, with that agent key, may start from. It fails if the
// contracts contradict it. It leaves out the agents that it cannot ask them about, and counts those.
func Admit(ctx context.Context, client *chain.Client, from chain.Checkpoint, wallet, agent common.Address) (_ chain.Checkpoint, dropped int, _ error) {
	state := from.State.Clone()
	from.State = state
	// An entry makes the audit compare a balance, which a checkpoint could otherwise leave out.
	if _, listed := state.Accounts[wallet]; !listed {
		state.Accounts[wallet] = ledger.Account{}
	}
	state.NameAgent(wallet, agent)
	for _, p := range state.Pacts {
		state.NameAgent(p.Provider, p.ProviderAgent)
		state.NameAgent(p.Edge, p.EdgeAgent)
	}
	dropped = len(state.Agents)
	maps.DeleteFunc(state.Agents, func(key common.Hash, a ledger.Agent) bool { return key != a.ID() })
	dropped -= len(state.Agents)

	report, err := RunFrom(ctx, client, from)
	if err != nil {
		return from, 0, err
	}
	if found := report.Mismatches; len(found) > 0 {
		return from, 0, fmt.Errorf("the contracts contradict it in %d place(s): %s", len(found), strings.Join(found[:min(len(found), shownMismatches)], "; "))
	}
	return from, dropped, nil
}

func (a *auditor) checkTerms(ctx context.Context) error {
	for id, order := range a.state.Orders {
		seats, err := a.market.Seats(ctx, a.client, id, a.block)
		if err != nil {
			return err
		}
		if a.compare("order "+id.Hex()+" swept", order.Swept, seats == 0); seats == 0 {
			continue
		}
		a.compare("seats of order "+id.Hex(), order.MaxEdges, seats)
		for _, usage := range []protocol.Usage{{Delivered: 1e9}, {Requests: 1}, {Requests: 1, Late: 1}} {
			fee, err := a.market.Fee(ctx, a.client, id, usage, a.block)
			if err != nil {
				return err
			}
			a.compare("a fee of order "+id.Hex(), order.Fee(usage), fee)
		}
	}
	return nil
}

func (a *auditor) checkParties(ctx context.Context) error {
	for _, role := range []ledger.Role{ledger.Provider, ledger.Edge, ledger.Coordinator} {
		for wallet, party := range a.state.Parties(role) {
			enrolled, err := a.market.IsEnrolled(ctx, a.client, wallet, role, a.block)
			if err != nil {
				return err
			}
			a.compare(role.String()+" "+wallet.Hex()+" enrolled", !party.Resigned, enrolled)
		}
	}
	for wallet := range a.state.Edges {
		reputation, err := a.market.Reputation(ctx, a.client, wallet, a.block)
		if err != nil {
			return err
		}
		a.compare("reputation of "+wallet.Hex(), a.state.Accounts[wallet].Reputation, reputation)
	}
	return nil
}

func (a *auditor) checkAgents(ctx context.Context) error {
	for key, agent := range a.state.Agents {
		if key != agent.ID() {
			continue
		}
		record, known, err := a.market.Agent(ctx, a.client, agent.Wallet, agent.Key, a.block)
		if err != nil {
			return err
		}
		if record.Wallet, record.Key = agent.Wallet, agent.Key; known && !record.Revoked {
			record.LastSlot = agent.LastSlot
		}
		a.compare("agent "+agent.Key.Hex()+" of "+agent.Wallet.Hex(), agent, record)
	}
	return nil
}
