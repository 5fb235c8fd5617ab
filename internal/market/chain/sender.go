package chain

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"regexp"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// maxPacing bounds how long a sender waits for the real clock to catch up with the chain's.
const maxPacing = 10 * time.Second

var (
	// ErrNoGas means that the sending account cannot pay for a transaction.
	ErrNoGas = errors.New("too few coins for gas")
	// ErrFeeCap means that gas costs more than the sender may pay.
	ErrFeeCap = errors.New("the base fee is above --max-fee")
	// ErrPending means that a transaction is stored and will be sent until it is mined, but that
	// the caller stopped waiting for it.
	ErrPending = errors.New("the transaction is stored but not mined yet")
	// errCancelled means that a transaction will never be mined, so that its call can be made again.
	errCancelled = errors.New("an empty transaction took its place")
)

// SenderConfig has usable zero values.
type SenderConfig struct {
	// MaxFee is the most that a unit of gas may cost. The default is 500 gwei.
	MaxFee money.Amount
	// StuckAfter is how long a transaction may wait before its fee is raised. The default is a minute.
	StuckAfter time.Duration
	// Journal keeps transactions across a restart. A command that sends and exits needs none.
	Journal *journal.Journal
	Log     *slog.Logger
	Clock   clock.Clock
}

// Sender owns one key's nonces: nothing else may send with that key. It is safe for concurrent use.
type Sender struct {
	SenderConfig
	client  *Client
	key     *ecdsa.PrivateKey
	from    common.Address
	chainID *big.Int

	trouble  atomic.Pointer[trouble]
	spending spendingRecord

	turn     chan struct{} // held by the one caller that is sending; it guards what follows
	outbox   *outbox
	refusals map[common.Hash]refusal
	warned   time.Time
	// leastTip is what the node last turned out to want, when that was more than it suggested.
	leastTip   *big.Int
	leastTipAt time.Time
	// batchShare divides the gas that a batch may have, after the node has refused a larger one.
	batchShare uint64
	// flushedAt is when the outbox was last found mined, and minedAt when that was last news.
	flushedAt, minedAt time.Time
}

// NewSender takes up the transactions that are in the journal. It makes no request.
func NewSender(client *Client, key *ecdsa.PrivateKey, chainID uint64, cfg SenderConfig) (*Sender, error) {
	if cfg.MaxFee.IsZero() {
		cfg.MaxFee = money.New(500 * params.GWei)
	}
	if cfg.StuckAfter == 0 {
		cfg.StuckAfter = time.Minute
	}
	if cfg.Log == nil {
		cfg.Log = slog.New(slog.DiscardHandler)
	}
	s := &Sender{SenderConfig: cfg, client: client, key: key, from: crypto.PubkeyToAddress(key.PublicKey),
		chainID: new(big.Int).SetUint64(chainID), turn: make(chan struct{}, 1), refusals: map[common.Hash]refusal{}, batchShare: 1}
	client.transport.chainID.Store(chainID)
	var err error
	if s.outbox, err = openOutbox(cfg.Journal, s.from); err != nil {
		return nil, err
	}
	s.minedAt = s.Clock.Now()
	s.noteWaiting(s.outbox.firstPending())
	return s, s.spending.open(cfg.Journal)
}

// Send makes each call in a transaction of its own and waits until all are mined. The calls must
// not depend on each other: all are tried first, and if one would revert, none is sent.
func (s *Sender) Send(ctx context.Context, calls ...Call) ([]*types.Receipt, error) {
	head, release, err := s.begin(ctx)
	if err != nil {
		return nil, err
	}
	defer release()
	return s.send(ctx, head, calls)
}

func (s *Sender) takeTurn(ctx context.Context) (release func(), _ error) {
	select {
	case s.turn <- struct{}{}:
		return func() { <-s.turn }, nil
	case <-ctx.Done():
		return nil, fmt.Errorf("an earlier transaction is not mined yet: %w", ctx.Err())
	}
}

// begin takes the turn and finishes what earlier callers left.
func (s *Sender) begin(ctx context.Context) (head *header, release func(), err error) {
	if release, err = s.takeTurn(ctx); err != nil {
		return nil, nil, err
	}
	if err = s.flush(ctx); err == nil {
		head, err = s.client.head(ctx)
	}
	if err != nil {
		release()
	}
	return head, release, err
}

func (s *Sender) send(ctx context.Context, head *header, calls []Call) ([]*types.Receipt, error) {
	// geth --dev gives every block a later second than the last, so a busy market would run its
	// clock, and every deadline, ahead of the real one.
	if err := s.Clock.Sleep(ctx, min(s.Clock.Until(time.Unix(int64(head.Time), 0)), maxPacing)); err != nil {
		return nil, err
	}
	entries, err := s.prepare(ctx, head, calls)
	if errors.Is(err, ErrNoGas) || errors.Is(err, ErrFeeCap) {
		s.noteUnaffordable(err)
	}
	if err != nil {
		return nil, err
	}
	if err := s.outbox.add(entries...); err != nil {
		return nil, err
	}
	if err := s.flush(ctx); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrPending, err)
	}
	receipts := make([]*types.Receipt, len(entries))
	for i, e := range entries {
		switch receipts[i] = e.receipt; {
		case e.receipt == nil && e.Cancelled:
			return nil, fmt.Errorf("%s: %w: %s", e.Name, errCancelled, cmp.Or(e.Refusal, "it was not mined at any price"))
		case e.receipt == nil:
			return nil, fmt.Errorf("%s: another transaction from %s took its nonce", e.Name, s.from)
		case e.receipt.Status != types.ReceiptStatusSuccessful:
			return nil, &Revert{Detail: fmt.Sprintf("%s: the transaction %s reverted", e.Name, e.receipt.TxHash)}
		}
	}
	return receipts, nil
}

func (s *Sender) prepare(ctx context.Context, head *header, calls []Call) ([]*entry, error) {
	tip, feeCap, err := s.fees(ctx, head)
	if err != nil {
		return nil, err
	}
	nonce, err := s.client.NonceAt(ctx, s.from, nil)
	if err != nil {
		return nil, err
	}
	nonce = max(nonce, s.outbox.nextNonce())

	entries, gasCost, total := make([]*entry, len(calls)), new(big.Int), new(big.Int)
	for i, c := range calls {
		gas, err := s.estimate(ctx, c)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.Name, err)
		}
		// The margin is for storage that is cheap now and dear once another transaction has cleared it.
		margin := gas / 4
		if c.Contended {
			margin = 5 * gas
		}
		gas = max(gas, min(gas+margin, gasCeiling(head)))
		tx, err := s.sign(&types.DynamicFeeTx{Nonce: nonce + uint64(i), GasTipCap: tip, GasFeeCap: feeCap, Gas: gas, To: c.To, Value: c.Value.Big(), Data: c.Data})
		if err != nil {
			return nil, err
		}
		entries[i] = &entry{Name: c.Name, Tx: tx, Hashes: []common.Hash{tx.Hash()}, Intent: c.Intent, Since: s.Clock.Now()}
		fee, err := s.mostFee(ctx, tx)
		if err != nil {
			return nil, err
		}
		total.Add(total, fee).Add(total, tx.Value())
		gasCost.Add(gasCost, fee)
	}
	return entries, s.checkFunds(ctx, total, gasCost)
}

var poorWords = regexp.MustCompile(`(?i)insufficient ?(funds|sender balance)|exceeds account balance|OutOfFunds`)

func (s *Sender) estimate(ctx context.Context, c Call) (uint64, error) {
	gas, err := s.client.estimate(ctx, s.from, c)
	if refused(err) && poorWords.MatchString(err.Error()) {
		return 0, fmt.Errorf("%w and value: %s cannot send %s", ErrNoGas, s.from, s.inCoins(c.Value.Big()))
	}
	return gas, err
}

func (s *Sender) fees(ctx context.Context, head *header) (tip, feeCap *big.Int, err error) {
	base, limit := head.BaseFee.ToInt(), s.MaxFee.Big()
	if base.Cmp(limit) > 0 {
		return nil, nil, fmt.Errorf("%w: %s against %s", ErrFeeCap, money.Gwei.Format(money.FromBig(base)), money.Gwei.Format(s.MaxFee))
	}
	if tip, err = s.client.suggestTip(ctx, base); err != nil {
		return nil, nil, err
	}
	if s.leastTip != nil && s.Clock.Since(s.leastTipAt) < leastTipLifetime {
		tip = greater(tip, s.leastTip)
	}
	feeCap = lesser(new(big.Int).Add(new(big.Int).Lsh(base, 1), tip), limit)
	return lesser(tip, feeCap), feeCap, nil
}

// mostFee returns the most that a transaction can cost beside its value.
func (s *Sender) mostFee(ctx context.Context, tx *types.Transaction) (*big.Int, error) {
	encoded, err := tx.MarshalBinary()
	if err != nil {
		return nil, err
	}
	extra, err := s.client.rollupFees(ctx, tx.Gas(), encoded)
	return money.FromBig(tx.GasFeeCap()).Times(tx.Gas()).Plus(extra).Big(), err
}

// lowFunds is how many more transactions like the last an account should be able to pay for.
const lowFunds = 100

func (s *Sender) checkFunds(ctx context.Context, total, gasCost *big.Int) error {
	balance, err := s.client.BalanceAt(ctx, s.from, nil)
	if err != nil {
		return err
	}
	if balance.Cmp(total) < 0 {
		return fmt.Errorf("%w: %s has %s and needs %s", ErrNoGas, s.from, s.inCoins(balance), s.inCoins(total))
	}
	if balance.Cmp(new(big.Int).Mul(gasCost, big.NewInt(lowFunds))) < 0 && s.Clock.Since(s.warned) > 10*time.Minute {
		s.warned = s.Clock.Now()
		s.Log.Warn("the account is running out of coins for gas", "account", s.from, "balance", s.inCoins(balance), "transactions_left", new(big.Int).Div(balance, gasCost))
	}
	return nil
}

func (s *Sender) sign(tx *types.DynamicFeeTx) (*types.Transaction, error) {
	tx.ChainID = s.chainID
	return types.SignNewTx(s.key, types.LatestSignerForChainID(s.chainID), tx)
}

// gasCeiling is the most gas that one transaction can have. A block's limit may drop a little each block.
func gasCeiling(head *header) uint64 { return min(uint64(head.GasLimit)/100*99, params.MaxTxGas) }

func lesser(a, b *big.Int) *big.Int {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

func greater(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}
