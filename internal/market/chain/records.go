package chain

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// This file reads what the contracts keep beside money, to check a checkpoint by. A nil block means the latest.

// IsEnrolled reports whether the registry lists a wallet in a role.
func (d Deployment) IsEnrolled(ctx context.Context, client *Client, wallet common.Address, role ledger.Role, block *big.Int) (bool, error) {
	word, err := client.readWord(ctx, d.Contracts.Registry, registry.PackIsEnrolled(wallet, uint8(role)), block)
	return !word.IsZero(), err
}

// Seats returns how many edges an order pays in a slot, or zero if it is swept or was never opened.
func (d Deployment) Seats(ctx context.Context, client *Client, order common.Hash, block *big.Int) (uint16, error) {
	word, err := client.readWord(ctx, d.Contracts.OrderBook, orderBook.PackSeats(order), block)
	return uint16(word.Big().Uint64()), err
}

// Fee returns what an order that is not swept pays for a usage.
func (d Deployment) Fee(ctx context.Context, client *Client, order common.Hash, usage protocol.Usage, block *big.Int) (money.Amount, error) {
	number := func(n uint64) *big.Int { return new(big.Int).SetUint64(n) }
	return client.readWord(ctx, d.Contracts.OrderBook, orderBook.PackFee(order, number(usage.Delivered), number(uint64(usage.Requests)), number(uint64(usage.Late))), block)
}

// Reputation returns what the committee's verdicts add up to for an edge.
func (d Deployment) Reputation(ctx context.Context, client *Client, edge common.Address, block *big.Int) (int, error) {
	data, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Contracts.Performance, Data: performance.PackReputation(edge)}, block)
	if err != nil {
		return 0, err
	}
	reputation, err := performance.UnpackReputation(data)
	if err != nil {
		return 0, err
	}
	return int(reputation.Int64()), nil
}
