// Package audit rebuilds every account from the chain's events alone and compares the result with
// what the contracts say that they hold.
package audit

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
)

// Report is the market at one block.
type Report struct {
	Balanced bool   `json:"balanced"`
	Block    uint64 `json:"block"`
	// Held is what the vault has. It is Free plus Locked plus Surplus, which is what was sent to it
	// without a deposit and belongs to nobody.
	Held       money.Amount `json:"held"`
	Free       money.Amount `json:"free"`
	Locked     money.Amount `json:"locked"`
	Surplus    money.Amount `json:"surplus"`
	OpenTrades int          `json:"open_trades"`
	OpenPacts  int          `json:"open_pacts"`
	OpenLeases int          `json:"open_leases"`
	Edges      []Edge       `json:"edges"`
	Providers  []Provider   `json:"providers"`
	// Mismatches says where events and contracts differ.
	Mismatches []string `json:"mismatches"`
}

// Edge is an edge's account.
type Edge struct {
	Address common.Address `json:"address"`
	ledger.Account
	// Redeemed is the rent and the fees that have reached its balance. Secured is what its leases hold
	// in reserve: the chain does not know how much of that it has earned.
	Redeemed money.Amount `json:"redeemed"`
	Secured  money.Amount `json:"secured"`
	Bonded   money.Amount `json:"bonded"`
}

// Provider is a provider's free balance and what its open orders have not locked in pacts.
type Provider struct {
	Address common.Address `json:"address"`
	Balance money.Amount   `json:"balance"`
	Budgets money.Amount   `json:"budgets"`
	// Reserved is what leases hold of its orders, beside Budgets.
	Reserved money.Amount `json:"reserved"`
}

// Run audits a market at the chain's head.
func Run(ctx context.Context, client *chain.Client, market chain.Deployment) (*Report, error) {
	follower, err := chain.NewFollower(client, market, chain.FollowerConfig{})
	if err != nil {
		return nil, err
	}
	return run(ctx, client, market, follower)
}

func run(ctx context.Context, client *chain.Client, market chain.Deployment, follower *chain.Follower, more ...func(*auditor, context.Context) error) (*Report, error) {
	if err := follower.Sync(ctx); err != nil {
		return nil, err
	}
	state := follower.Snapshot().Head
	report, err := compareAt(ctx, client, market, state, more)
	if err != nil || report.Balanced {
		return report, err
	}
	// A node that is adding a block may answer for its latest one from the next one's state. A real mismatch is still there a moment later.
	if err := (clock.Clock{}).Sleep(ctx, time.Second); err != nil {
		return nil, err
	}
	return compareAt(ctx, client, market, state, more)
}

func compareAt(ctx context.Context, client *chain.Client, market chain.Deployment, state *ledger.State, more []func(*auditor, context.Context) error) (*Report, error) {
	a := auditor{client: client, market: market, state: state, block: new(big.Int).SetUint64(state.Block.Number),
		Report: Report{Block: state.Block.Number, Edges: []Edge{}, Providers: []Provider{}, Mismatches: []string{}}}
	for _, check := range []func(context.Context) error{a.checkBalances, a.checkOrders, a.checkPacts, a.checkLeases, a.checkCooperation, a.checkVault} {
		if err := check(ctx); err != nil {
			return nil, err
		}
	}
	for _, check := range more {
		if err := check(&a, ctx); err != nil {
			return nil, err
		}
	}
	a.Balanced = len(a.Mismatches) == 0
	return &a.Report, nil
}

type auditor struct {
	Report
	client *chain.Client
	market chain.Deployment
	state  *ledger.State
	block  *big.Int
}

func (a *auditor) compare(what string, byEvents, byContract any) {
	if byEvents != byContract {
		a.Mismatches = append(a.Mismatches, fmt.Sprintf("%s: %v by the events, %v in the contract", what, byEvents, byContract))
	}
}

func (a *auditor) checkBalances(ctx context.Context) error {
	accounts := maps.Clone(a.state.Accounts)
	for wallet := range a.state.Edges {
		accounts[wallet] = a.state.Accounts[wallet]
	}
	for _, wallet := range slices.SortedFunc(maps.Keys(accounts), common.Address.Cmp) {
		account := accounts[wallet]
		balance, err := a.market.Balance(ctx, a.client, wallet, a.block)
		if err != nil {
			return err
		}
		a.compare("balance of "+wallet.Hex(), account.Balance, balance)
		a.Free = a.Free.Plus(account.Balance)
		if _, enrolled := a.state.Edges[wallet]; enrolled || account != (ledger.Account{Balance: account.Balance}) {
			a.Edges = append(a.Edges, Edge{Address: wallet, Account: account, Redeemed: account.Rent.Plus(account.DeliveryFees)})
		}
	}
	return nil
}

func (a *auditor) checkOrders(ctx context.Context) error {
	unlocked := map[common.Address]money.Amount{}
	for id, order := range a.state.Orders {
		budgets, err := a.market.Budgets(ctx, a.client, id, a.block)
		if err != nil {
			return err
		}
		a.compare("budgets of order "+id.Hex(), order.Budgets, budgets)
		sum := order.Budgets[protocol.Holding].Plus(order.Budgets[protocol.Task])
		a.Locked, unlocked[order.Provider] = a.Locked.Plus(sum), unlocked[order.Provider].Plus(sum)
	}
	// Only a state that began with a party's checkpoint has these.
	for id, provider := range a.state.Unswept {
		budgets, err := a.market.Budgets(ctx, a.client, id, a.block)
		if err != nil {
			return err
		}
		sum := budgets[protocol.Holding].Plus(budgets[protocol.Task])
		a.Locked, unlocked[provider] = a.Locked.Plus(sum), unlocked[provider].Plus(sum)
	}
	for _, wallet := range slices.SortedFunc(maps.Keys(a.state.Providers), common.Address.Cmp) {
		a.Providers = append(a.Providers, Provider{Address: wallet, Balance: a.state.Accounts[wallet].Balance, Budgets: unlocked[wallet]})
	}
	return nil
}

func (a *auditor) checkPacts(ctx context.Context) error {
	for id, pact := range a.state.Pacts {
		open, err := a.market.IsOpen(ctx, a.client, id, a.block)
		if err != nil {
			return err
		}
		a.compare("pact "+id.Hex()+" open", !pact.Closed(), open)
		if !pact.Closed() {
			a.OpenPacts++
			a.Locked = a.Locked.Plus(pact.Pay).Plus(pact.Deposit)
		}
	}
	return nil
}

func (a *auditor) checkLeases(ctx context.Context) error {
	for id, lease := range a.state.Leases {
		bond, reserved, err := a.market.LeaseFunds(ctx, a.client, id, a.block)
		if err != nil {
			return err
		}
		var sum money.Amount
		for _, reserve := range lease.Reserves {
			sum = sum.Plus(reserve.Amounts.Sum())
		}
		a.compare("bond of lease "+id.Hex(), lease.Bond, bond)
		a.compare("reserves of lease "+id.Hex(), sum, reserved)
		if lease.Status == ledger.NoLease {
			continue
		}
		a.OpenLeases, a.Locked = a.OpenLeases+1, a.Locked.Plus(lease.Bond).Plus(sum)
		if i := slices.IndexFunc(a.Edges, func(e Edge) bool { return e.Address == lease.Edge }); i >= 0 {
			a.Edges[i].Secured, a.Edges[i].Bonded = a.Edges[i].Secured.Plus(sum), a.Edges[i].Bonded.Plus(lease.Bond)
		}
		if i := slices.IndexFunc(a.Providers, func(p Provider) bool { return p.Address == lease.Provider }); i >= 0 {
			a.Providers[i].Reserved = a.Providers[i].Reserved.Plus(sum)
		}
	}
	return nil
}

func (a *auditor) checkCooperation(ctx context.Context) error {
	for id, trade := range a.state.Trades {
		open, err := a.market.IsTradeOpen(ctx, a.client, id, a.block)
		if err != nil {
			return err
		}
		a.compare("trade "+id.Hex()+" open", !trade.Closed, open)
		if !trade.Closed {
			a.OpenTrades++
			a.Locked = a.Locked.Plus(trade.Limit)
		}
	}
	for _, bond := range a.state.Bonds {
		a.Locked = a.Locked.Plus(bond.Amount)
	}
	pool, err := a.market.Pool(ctx, a.client, a.block)
	a.compare("pool", a.state.Pool, pool)
	a.Locked = a.Locked.Plus(a.state.Pool)
	return err
}

func (a *auditor) checkVault(ctx context.Context) error {
	locked, err := a.market.Locked(ctx, a.client, a.block)
	if err != nil {
		return err
	}
	if a.Held, err = a.market.Holdings(ctx, a.client, a.market.Contracts.Vault, a.block); err != nil {
		return err
	}
	owed := a.Free.Plus(a.Locked)
	a.Surplus = a.Held.Minus(owed)
	a.compare("locked", a.Locked, locked)
	a.compare("held", owed, money.Min(owed, a.Held))
	return nil
}
