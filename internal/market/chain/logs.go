package chain

import (
	"fmt"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

// withEvents returns the contracts whose logs the ledger is built from.
func (c Contracts) withEvents() []common.Address {
	addresses := []common.Address{c.Vault, c.Registry, c.OrderBook, c.PactBook, c.PrefetchEscrow, c.DeliveryEscrow, c.History,
		c.Domains, c.Committee, c.Performance, c.Certifier, c.TradeEscrow}
	if c.Leases != (common.Address{}) {
		addresses = append(addresses, c.Leases, c.Reserves)
	}
	return addresses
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
	on(pactBook, pactBook.UnpackDepositSparedEvent)
	on(leases, leases.UnpackLeaseChangedEvent)
	on(leases, leases.UnpackHoldingCancelledEvent)
	on(reserves, reserves.UnpackReserveChangedEvent)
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
	on(trades, trades.UnpackTradeStandsEvent)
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
