package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

var errNoContract = errors.New("there is no such contract")

// In this file a nil block means the latest.

// Holdings returns how much of the market's asset an account has, outside the market.
func (d Deployment) Holdings(ctx context.Context, client *Client, account common.Address, block *big.Int) (money.Amount, error) {
	if !d.Native() {
		return client.readWord(ctx, d.Asset, tokenCall("balanceOf(address)", account), block)
	}
	balance, err := client.BalanceAt(ctx, account, block)
	if err != nil {
		return money.Amount{}, err
	}
	return money.FromBig(balance), nil
}

func tokenCall(signature string, account common.Address) []byte {
	return append(crypto.Keccak256([]byte(signature))[:4], common.LeftPadBytes(account[:], 32)...)
}

// Balance returns what a wallet may withdraw.
func (d Deployment) Balance(ctx context.Context, client *Client, wallet common.Address, block *big.Int) (money.Amount, error) {
	return client.readWord(ctx, d.Contracts.Vault, vault.PackBalanceOf(wallet), block)
}

// IsAdmitted reports whether a wallet may enrol.
func (d Deployment) IsAdmitted(ctx context.Context, client *Client, wallet common.Address) (bool, error) {
	word, err := client.readWord(ctx, d.Contracts.Registry, registry.PackIsAdmitted(wallet), nil)
	return d.Admitter == common.Address{} || !word.IsZero(), err
}

// Agent returns what the registry says of a wallet's agent, and whether it was ever authorised.
func (d Deployment) Agent(ctx context.Context, client *Client, wallet, agent common.Address, block *big.Int) (_ ledger.Agent, known bool, _ error) {
	data, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Contracts.Registry, Data: registry.PackAgents(wallet, agent)}, block)
	if err != nil {
		return ledger.Agent{}, false, err
	}
	record, err := registry.UnpackAgents(data)
	if err != nil {
		return ledger.Agent{}, false, err
	}
	const active = 1<<40 - 1
	last := record.LastSlot.Uint64()
	return ledger.Agent{Cap: money.FromBig(record.Cap), Spent: money.FromBig(record.Spent), Revoked: last != active, LastSlot: protocol.Slot(last)}, last != 0, nil
}

// Locked returns all that the vault holds for orders and pacts.
func (d Deployment) Locked(ctx context.Context, client *Client, block *big.Int) (money.Amount, error) {
	return client.readWord(ctx, d.Contracts.Vault, vault.PackLocked(), block)
}

// IsOpen reports whether a pact is registered and not closed.
func (d Deployment) IsOpen(ctx context.Context, client *Client, pact common.Hash, block *big.Int) (bool, error) {
	word, err := client.readWord(ctx, d.Contracts.PactBook, pactBook.PackIsOpen(pact), block)
	return !word.IsZero(), err
}

// Budgets returns an order's unlocked budgets, indexed by protocol.Kind.
func (d Deployment) Budgets(ctx context.Context, client *Client, order common.Hash, block *big.Int) (protocol.ByKind, error) {
	data, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Contracts.OrderBook, Data: orderBook.PackBudgets(order)}, block)
	if err != nil {
		return protocol.ByKind{}, err
	}
	budgets, err := orderBook.UnpackBudgets(data)
	if err != nil {
		return protocol.ByKind{}, err
	}
	return protocol.ByKind{money.FromBig(budgets.Rent), money.FromBig(budgets.Delivery)}, nil
}

func (c *Client) readWord(ctx context.Context, to common.Address, input []byte, block *big.Int) (money.Amount, error) {
	data, err := c.CallContract(ctx, ethereum.CallMsg{To: &to, Data: input}, block)
	if err != nil {
		return money.Amount{}, err
	}
	if len(data) != 32 {
		return money.Amount{}, fmt.Errorf("%w at %s", errNoContract, to)
	}
	return money.FromBig(new(big.Int).SetBytes(data)), nil
}
