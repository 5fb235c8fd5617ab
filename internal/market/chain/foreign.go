package chain

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// This file is for transactions that a wallet elsewhere signs and sends.

// Try returns a Revert if the contracts would refuse a call from that account in the block to come.
func (c *Client) Try(ctx context.Context, from common.Address, call Call) error {
	_, err := c.estimate(ctx, from, call)
	return err
}

// Progress is how far a transaction has come. Status is "unknown", "pending", "stuck", "reverted"
// or "mined". A stuck one waits for earlier nonces that the node has never seen, as when a wallet
// remembers a chain that has since been reset. NextNonce is the one that it should have had.
type Progress struct {
	Status    string  `json:"status"`
	Block     uint64  `json:"block,omitempty"`
	Nonce     *uint64 `json:"nonce,omitempty"`
	NextNonce *uint64 `json:"next_nonce,omitempty"`
}

// Progress looks a transaction up.
func (c *Client) Progress(ctx context.Context, hash common.Hash) (Progress, error) {
	var tx *struct {
		From        common.Address
		Nonce       hexutil.Uint64
		BlockNumber *hexutil.Uint64
	}
	if err := c.call(ctx, &tx, "eth_getTransactionByHash", hash); err != nil || tx == nil {
		return Progress{Status: "unknown"}, err
	}
	if tx.BlockNumber == nil {
		next, err := c.PendingNonceAt(ctx, tx.From)
		if next < uint64(tx.Nonce) {
			return Progress{Status: "stuck", Nonce: new(uint64(tx.Nonce)), NextNonce: &next}, err
		}
		return Progress{Status: "pending"}, err
	}
	var receipt *struct{ Status, BlockNumber hexutil.Uint64 }
	switch err := c.call(ctx, &receipt, "eth_getTransactionReceipt", hash); {
	case err != nil || receipt == nil:
		return Progress{Status: "pending"}, err
	case receipt.Status == 0:
		return Progress{Status: "reverted", Block: uint64(receipt.BlockNumber)}, nil
	}
	return Progress{Status: "mined", Block: uint64(receipt.BlockNumber)}, nil
}
