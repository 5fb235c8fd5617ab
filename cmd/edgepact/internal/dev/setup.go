package dev

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
)

const (
	defaultSlot = 5 * time.Second
	// funds is the most whole coins that a market takes from its chain's rich account.
	funds = 1_000_000
)

var (
	coin = money.New(1e18)
	// peerPrice is what a GB costs between edges, a tenth of what a default order pays for delivering it.
	peerPrice = money.New(1e14)
	stake     = money.New(1e16)
)

// member is a party: a wallet, and the agent key that its service runs with.
type member struct {
	name          string
	role          ledger.Role
	wallet, agent *ecdsa.PrivateKey
	// operator is the wallet of the first edge that an edge's operator has.
	operator   *ecdsa.PrivateKey
	url, admin string
}

func (m *market) key(name string) (*ecdsa.PrivateKey, error) {
	path := filepath.Join(m.Dir, name)
	key, err := keys.Load(path, m.password)
	if errors.Is(err, fs.ErrNotExist) {
		return keys.Create(path, m.password, keys.Light)
	}
	return key, err
}

func (m *market) schedule() (protocol.Schedule, error) {
	slot := cmp.Or(m.Slot, defaultSlot)
	return chain.NewSchedule(slot, cmp.Or(m.Window, min(max(10*time.Minute, 24*slot), 90*24*time.Hour)))
}

// setUp does whatever an earlier start has not, so it can be cut short and run again.
func (m *market) setUp(ctx context.Context, faucetKey *ecdsa.PrivateKey) error {
	chainID, err := m.client.ChainID(ctx)
	if err != nil {
		return fmt.Errorf("reach the chain: %w", err)
	}
	faucet, err := m.sender(faucetKey, chainID.Uint64())
	if err != nil {
		return err
	}
	if m.deployment, err = chain.LoadDeployment(DeploymentPath(m.Dir)); errors.Is(err, fs.ErrNotExist) {
		err = m.deploy(ctx, faucet, keys.Address(faucetKey))
	} else if err == nil {
		err = m.checkDeployment(ctx)
	}
	if err != nil {
		return err
	}

	m.members = []*member{{name: "provider", role: ledger.Provider}}
	for i := range m.Edges {
		m.members = append(m.members, &member{name: fmt.Sprintf("edge-%d", i+1), role: ledger.Edge})
	}
	if !m.Separate {
		m.members = append(m.members, &member{name: "coordinator", role: ledger.Coordinator})
	}
	for i, next := range m.members {
		if next.wallet, err = m.key(filepath.Join(next.name, "wallet.json")); err != nil {
			return err
		}
		if next.agent, err = m.key(filepath.Join(next.name, "key.json")); err != nil {
			return err
		}
		if next.role == ledger.Edge {
			next.operator = m.members[1+(i-1)%m.Operators].wallet
		}
	}
	if m.follower, err = chain.NewFollower(m.client, m.deployment, chain.FollowerConfig{Wallet: keys.Address(m.members[0].wallet)}); err != nil {
		return err
	}
	if err := m.follower.Sync(ctx); err != nil {
		return err
	}
	if err := m.fund(ctx, faucet, keys.Address(faucetKey)); err != nil {
		return err
	}
	return m.authorize(ctx)
}

func (m *market) sender(key *ecdsa.PrivateKey, chainID uint64) (*chain.Sender, error) {
	return chain.NewSender(m.client, key, chainID, chain.SenderConfig{StuckAfter: 5 * time.Second})
}

func (m *market) deploy(ctx context.Context, faucet *chain.Sender, account common.Address) error {
	balance, err := m.client.BalanceAt(ctx, account, nil)
	if err == nil && balance.Sign() == 0 {
		err = m.client.FundFromNode(ctx, account, coin.Times(funds).Big())
	}
	if err != nil {
		return err
	}
	schedule, err := m.schedule()
	if err != nil {
		return err
	}
	if m.deployment, err = chain.Deploy(ctx, faucet, chain.Charter{Schedule: schedule, Stake: stake}); err != nil {
		return err
	}
	m.tell("Deployed the contracts on chain %d, from block %d", m.deployment.ChainID, m.deployment.Block)
	return atomicfile.WriteJSON(DeploymentPath(m.Dir), m.deployment)
}

func (m *market) checkDeployment(ctx context.Context) error {
	if err := m.deployment.Check(ctx, m.client); errors.Is(err, chain.ErrOtherChain) {
		return fmt.Errorf("%w. The data in %s is untouched: use the chain that it was made with, or another --data", err, m.Dir)
	} else if err != nil {
		return err
	}
	slot, window := m.deployment.Length(), m.deployment.Window()
	if cmp.Or(m.Slot, slot) != slot || cmp.Or(m.Window, window) != window {
		return fmt.Errorf("the market in %s has slots of %s and a window of %s, which its contracts fix: leave out --slot and --window, or use another --data", m.Dir, slot, window)
	}
	return nil
}

// fund gives the provider half of the faucet's coins to order with, and everybody enough for deposits and gas.
func (m *market) fund(ctx context.Context, faucet *chain.Sender, account common.Address) error {
	balance, err := m.client.BalanceAt(ctx, account, nil)
	if err != nil {
		return err
	}
	purse := money.Min(money.FromBig(balance), coin.Times(funds))
	portion := purse.Over(8 * (MaxEdges + 1))
	var calls []chain.Call
	for _, member := range m.members {
		wallet, deposit := keys.Address(member.wallet), portion
		if member.role == ledger.Provider {
			deposit = purse.Over(2)
		}
		if _, funded := m.follower.Snapshot().Head.Accounts[wallet]; !funded {
			calls = append(calls, chain.Transfer(wallet, portion), chain.Transfer(keys.Address(member.agent), portion), m.deployment.Calls().Deposit(wallet, deposit))
		}
	}
	if len(calls) > 0 {
		_, err = faucet.Send(ctx, calls...)
	}
	return err
}

func (m *market) authorize(ctx context.Context) error {
	group, ctx := errgroup.WithContext(ctx)
	head := m.follower.Snapshot().Head
	for _, owner := range m.members {
		var calls []chain.Call
		if _, known := head.Allowance(keys.Address(owner.wallet), keys.Address(owner.agent), 0); !known {
			calls = append(calls, m.deployment.Calls().Authorize(keys.Address(owner.agent), coin.Times(100*funds)))
		}
		for _, other := range m.members {
			if wallet := keys.Address(other.wallet); other != owner && other.operator == owner.wallet && head.Edges[wallet].Operator != keys.Address(owner.wallet) {
				calls = append(calls, m.deployment.Cooperation().Operate(wallet, true))
			}
		}
		group.Go(func() error {
			wallet, err := m.sender(owner.wallet, m.deployment.ChainID)
			if err == nil && len(calls) > 0 {
				_, err = wallet.Send(ctx, calls...)
			}
			return err
		})
	}
	return group.Wait()
}

// await polls the chain until its state meets a condition.
func (m *market) await(ctx context.Context, met func(*ledger.State) bool) error {
	for {
		if m.follower.Sync(ctx) == nil && met(m.follower.Snapshot().Head) {
			return nil
		}
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-time.After(m.deployment.Tick()):
		}
	}
}

// awaitEnrolment returns once the registry has every member at its present address, and every
// member has seen that.
func (m *market) awaitEnrolment(ctx context.Context) (Info, error) {
	info := Info{Version: infoVersion, RPC: m.RPC, Contracts: m.deployment.Contracts}
	for _, member := range m.members {
		wallet := keys.Address(member.wallet)
		token, err := keys.ReadSecret(service.TokenPath(filepath.Join(m.Dir, member.name)))
		if err != nil {
			return info, err
		}
		peer := web.Peer{Client: http.DefaultClient, URL: member.url}
		if err := m.await(ctx, func(head *ledger.State) bool {
			var health service.Health
			return peer.Call(ctx, http.MethodGet, "/healthz", nil, &health) == nil && health.Status == "ok" && head.Parties(member.role)[wallet].URL == member.url
		}); err != nil {
			return info, err
		}
		m.tell("%-11s %s enrolled in tx %s", member.name, wallet, m.follower.Snapshot().Head.Parties(member.role)[wallet].Tx)
		switch member.role {
		case ledger.Provider:
			info.Provider, info.Token = member.url, token
		case ledger.Coordinator:
			info.Coordinator = member.url
		case ledger.Edge:
			info.Edges = append(info.Edges, Edge{URL: member.url, Address: wallet, Admin: member.admin, Token: token})
		}
	}
	return info, nil
}
