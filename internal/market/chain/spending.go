package chain

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// recentNonces is how many transactions are remembered one by one, so that one which is mined again
// after a reorganisation, or seen again after a crash, replaces its earlier fee.
const recentNonces = 2 * keepBlocks

var spendingKey = []byte("spending")

// Spent is what mined transactions have cost, reverted ones too. Fees is in wei.
type Spent struct {
	Gas  uint64       `json:"gas"`
	Fees money.Amount `json:"fees"`
}

// spending has the total of every key that has used the journal, and the last key's recent part of it by nonce.
type spending struct {
	Total  Spent            `json:"total"`
	From   common.Address   `json:"from"`
	Recent map[uint64]Spent `json:"recent"`
}

// spendingRecord is written by the caller that has the sender's turn, and read by anybody.
type spendingRecord struct{ atomic.Pointer[spending] }

func (r *spendingRecord) open(j *journal.Journal) (err error) {
	var stored spending
	if j != nil {
		stored, _, err = journal.NewTable[spending](j, "spending").Get(spendingKey)
	}
	r.Store(&stored)
	return err
}

// Spent returns what the transactions of the journal's keys have cost. It never waits.
func (s *Sender) Spent() Spent { return s.spending.Load().Total }

// inCoins writes an amount of wei for people.
func (s *Sender) inCoins(wei *big.Int) string {
	return Coin(s.chainID.Uint64()).Format(money.FromBig(wei))
}

// countFee adds the fee of the transaction that has used a nonce.
func (s *Sender) countFee(ctx context.Context, nonce uint64, receipt *types.Receipt) error {
	paid := Spent{Gas: receipt.GasUsed, Fees: s.client.dataFee(ctx, receipt.TxHash)}
	if price := receipt.EffectiveGasPrice; price != nil && price.BitLen() <= 128 {
		paid.Fees = paid.Fees.Plus(money.FromBig(price).Times(receipt.GasUsed))
	}
	last := s.spending.Load()
	next := spending{From: s.from, Recent: map[uint64]Spent{}}
	if last.From == s.from {
		maps.Copy(next.Recent, last.Recent)
	}
	earlier := next.Recent[nonce]
	next.Total = Spent{last.Total.Gas + paid.Gas - earlier.Gas, last.Total.Fees.Plus(paid.Fees).Minus(earlier.Fees)}
	next.Recent[nonce] = paid
	maps.DeleteFunc(next.Recent, func(old uint64, _ Spent) bool { return old+recentNonces < nonce })
	if s.Journal != nil {
		if err := s.Journal.Write(journal.NewTable[spending](s.Journal, "spending").Put(spendingKey, next)); err != nil {
			return fmt.Errorf("record a transaction's fee: %w", err)
		}
	}
	s.spending.Store(&next)
	return nil
}

// dataFee returns what an OP Stack chain has charged for putting a transaction's bytes on the base
// chain. Only a statistic depends on it, so a node that does not tell holds nothing up.
func (c *Client) dataFee(ctx context.Context, tx common.Hash) money.Amount {
	var receipt struct{ L1Fee *hexutil.Big }
	if c.noFeeOracle.Load() || c.Client.Client().CallContext(ctx, &receipt, "eth_getTransactionReceipt", tx) != nil || receipt.L1Fee == nil {
		return money.Amount{}
	}
	return money.FromBig(receipt.L1Fee.ToInt())
}
