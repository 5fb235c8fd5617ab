package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

const (
	maxLogRange = 2000
	headerBatch = 100
)

// logReader fetches a market's logs from a node that may cap ranges or lag.
type logReader struct {
	client    *Client
	addresses []common.Address
	span      uint64
}

func newLogReader(client *Client, c Contracts) *logReader {
	return &logReader{client, []common.Address{c.Vault, c.Registry, c.OrderBook, c.PactBook, c.PrefetchEscrow, c.DeliveryEscrow, c.History,
		c.Domains, c.Committee, c.Performance, c.Certifier, c.TradeEscrow}, maxLogRange}
}

// read returns every log from first to last.
func (r *logReader) read(ctx context.Context, first, last uint64) (all []types.Log, err error) {
	for first <= last {
		end := min(last, first+r.span-1)
		logs, err := r.client.FilterLogs(ctx, ethereum.FilterQuery{
			FromBlock: new(big.Int).SetUint64(first), ToBlock: new(big.Int).SetUint64(end), Addresses: r.addresses})
		// Nodes word their caps in many ways, so any refusal of a range is met with a narrower one.
		if refused(err) && end > first {
			r.span = (end - first + 1) / 2
			continue
		}
		if err != nil {
			return nil, err
		}
		answered := first
		if len(logs) > 0 {
			answered = logs[len(logs)-1].BlockNumber + 1
		}
		missed, err := r.recover(ctx, answered, end)
		if err != nil {
			return nil, err
		}
		if end-first+1 == r.span {
			r.span = min(r.span+r.span/8+1, maxLogRange)
		}
		all, first = slices.Concat(all, logs, missed), end+1
	}
	return all, nil
}

func refused(err error) bool {
	_, byNode := errors.AsType[rpc.Error](err)
	_, byGateway := errors.AsType[rpc.HTTPError](err)
	return byNode || byGateway
}

// recover looks for logs in the blocks after a node's last answer. A node that lags leaves out the
// end of a range and says nothing of it, but the headers' blooms show which blocks to ask for.
func (r *logReader) recover(ctx context.Context, first, last uint64) (logs []types.Log, err error) {
	for ; first <= last; first += headerBatch {
		headers, err := r.client.headers(ctx, first, min(last, first+headerBatch-1))
		if err != nil {
			return nil, err
		}
		for _, h := range headers {
			if !slices.ContainsFunc(r.addresses, func(a common.Address) bool { return h.Bloom.Test(a[:]) }) {
				continue
			}
			var receipts []struct{ Logs []types.Log }
			if err := r.client.call(ctx, &receipts, "eth_getBlockReceipts", h.Hash); err != nil {
				return nil, err
			}
			if len(receipts) == 0 {
				return nil, fmt.Errorf("%w %d", errNoBlock, h.Number)
			}
			for _, receipt := range receipts {
				logs = append(logs, slices.DeleteFunc(receipt.Logs, func(l types.Log) bool { return !slices.Contains(r.addresses, l.Address) })...)
			}
		}
	}
	return logs, nil
}

type unpacker func(*types.Log) (any, error)

// unpackers finds an event's decoder by its first topic. No two contracts share an event.
var unpackers = map[common.Hash]unpacker{}

func on[E interface{ ContractEventName() string }](contract interface{ GetABI() abi.ABI }, unpack func(*types.Log) (*E, error)) {
	var event E
	unpackers[contract.GetABI().Events[event.ContractEventName()].ID] = func(log *types.Log) (any, error) { return unpack(log) }
}

func init() {
	on(vault, vault.UnpackDepositedEvent)
	on(vault, vault.UnpackWithdrawnEvent)
	on(registry, registry.UnpackEnrolledEvent)
	on(registry, registry.UnpackResignedEvent)
	on(registry, registry.UnpackAgentAuthorizedEvent)
	on(registry, registry.UnpackAgentRevokedEvent)
	on(orderBook, orderBook.UnpackOrderOpenedEvent)
	on(orderBook, orderBook.UnpackOrderFundedEvent)
	on(orderBook, orderBook.UnpackOrderClosedEvent)
	on(orderBook, orderBook.UnpackOrderSweptEvent)
	on(pactBook, pactBook.UnpackPactRegisteredEvent)
	on(pactBook, pactBook.UnpackPactClosedEvent)
	on(prefetch, prefetch.UnpackChallengeDrawnEvent)
	on(prefetch, prefetch.UnpackChallengePinnedEvent)
	on(delivery, delivery.UnpackClaimedEvent)
	on(delivery, delivery.UnpackReceiptedEvent)
	on(history, history.UnpackReportedEvent)
	on(history, history.UnpackAnchoredEvent)
	on(domains, domains.UnpackFoundedEvent)
	on(domains, domains.UnpackInvitedEvent)
	on(domains, domains.UnpackJoinedEvent)
	on(trades, trades.UnpackTradeOpenedEvent)
	on(trades, trades.UnpackTradeClosedEvent)
	on(certifier, certifier.UnpackCertifiedEvent)
	on(committee, committee.UnpackStakedEvent)
	on(committee, committee.UnpackReleasedEvent)
	on(committee, committee.UnpackSponsoredEvent)
	on(committee, committee.UnpackSlashedEvent)
	on(committee, committee.UnpackRewardedEvent)
	on(committee, committee.UnpackElectionCalledEvent)
	on(committee, committee.UnpackElectedEvent)
	on(performance, performance.UnpackVotedEvent)
	on(performance, performance.UnpackJudgedEvent)
	on(performance, performance.UnpackRatedEvent)
}

func apply(state *ledger.State, logs []types.Log) error {
	for i := range logs {
		log := &logs[i]
		if len(log.Topics) == 0 || unpackers[log.Topics[0]] == nil {
			continue
		}
		event, err := unpackers[log.Topics[0]](log)
		if err != nil {
			return fmt.Errorf("decode a log of transaction %s: %w", log.TxHash, err)
		}
		state.Apply(event)
	}
	return nil
}
