package chain

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
)

// NewSchedule checks a slot length and a settlement window.
func NewSchedule(slot, window time.Duration) (protocol.Schedule, error) {
	if slot < time.Second || slot > 7*24*time.Hour || slot%time.Second != 0 {
		return protocol.Schedule{}, fmt.Errorf("a slot must be a whole number of seconds from 1s to a week, not %s", slot)
	}
	if window < 2*slot || window > 90*24*time.Hour || window%time.Second != 0 {
		return protocol.Schedule{}, fmt.Errorf("the settlement window must be a whole number of seconds from two slots to 90 days, not %s", window)
	}
	return protocol.Schedule{SlotSeconds: uint32(slot / time.Second), WindowSeconds: uint32(window / time.Second)}, nil
}

// Deploy creates a market. Nobody owns it afterwards, the sender included.
func Deploy(ctx context.Context, sender *Sender, charter Charter) (Deployment, error) {
	d := Deployment{Version: deploymentVersion, ChainID: sender.chainID.Uint64(), Charter: charter}
	if money.MaxTerm.Less(d.Stake) {
		return d, fmt.Errorf("the stake can be at most %s", money.MaxTerm)
	}
	if !d.Native() {
		if _, err := d.Holdings(ctx, sender.client, sender.from, nil); err != nil {
			return d, fmt.Errorf("the asset %s is not an ERC-20 token: %w", d.Asset, err)
		}
	}
	var err error
	if d.Token, err = d.ReadUnit(ctx, sender.client); err != nil {
		return d, err
	}
	nonce, err := sender.client.NonceAt(ctx, sender.from, nil)
	if err != nil {
		return d, err
	}

	// The contracts name each other, so their addresses are worked out from the nonces beforehand.
	c, slot, window := &d.Contracts, d.SlotSeconds, d.WindowSeconds
	addresses := []*common.Address{&c.Notary, &c.Verifier, &c.Batcher, &c.Vault, &c.Registry, &c.OrderBook, &c.PactBook, &c.PrefetchEscrow, &c.DeliveryEscrow, &c.History,
		&c.Domains, &c.Committee, &c.Performance, &c.Certifier, &c.TradeEscrow, &c.Leases, &c.Reserves, &c.LeaseEscrow}
	for i, address := range addresses {
		*address = crypto.CreateAddress(sender.from, nonce+uint64(i))
	}
	books := [4]common.Address{c.OrderBook, c.PactBook, c.TradeEscrow, c.Committee}
	receipts, err := sender.Send(ctx,
		create("Notary", &bindings.NotaryMetaData, nil),
		create("Verifier", &bindings.VerifierMetaData, nil),
		create("Batcher", &bindings.BatcherMetaData, nil),
		create("Vault", &bindings.VaultMetaData, vault.PackConstructor(d.Asset, books)),
		create("Registry", &bindings.RegistryMetaData, registry.PackConstructor(slot, window, books, d.Admitter)),
		create("OrderBook", &bindings.OrderBookMetaData, orderBook.PackConstructor(slot, window, c.Vault, c.Registry, c.PactBook)),
		create("PactBook", &bindings.LeasingPactBookMetaData, leasingBook.PackConstructor(slot, window, c.Notary, c.Vault, c.Registry, c.OrderBook, c.Performance,
			[2]common.Address{c.PrefetchEscrow, c.DeliveryEscrow}, c.Leases, c.Reserves)),
		create("PrefetchEscrow", &bindings.PrefetchEscrowMetaData, prefetch.PackConstructor(slot, window, c.Notary, c.Verifier, c.PactBook)),
		create("DeliveryEscrow", &bindings.DeliveryEscrowMetaData, delivery.PackConstructor(slot, window, c.Notary, c.Verifier, c.PactBook, c.OrderBook)),
		create("History", &bindings.HistoryMetaData, history.PackConstructor(slot, window, c.Notary, c.Registry)),
		create("Domains", &bindings.DomainsMetaData, domains.PackConstructor(c.Registry)),
		create("Committee", &bindings.CommitteeMetaData, committee.PackConstructor(slot, window, d.Stake.Big(), c.Vault, c.Registry, c.Performance)),
		create("Performance", &bindings.PerformanceMetaData, performance.PackConstructor(slot, window, c.Notary, c.Registry, c.Committee, c.PactBook)),
		create("Certifier", &bindings.CertifierMetaData, certifier.PackConstructor(c.Notary, c.Registry, c.PactBook, c.Committee)),
		create("TradeEscrow", &bindings.TradeEscrowMetaData, trades.PackConstructor(slot, window, c.Notary, c.Vault, c.Registry, c.Domains, c.Certifier)),
		create("Leases", &bindings.LeasesMetaData, leases.PackConstructor(slot, window, c.LeaseEscrow, c.Reserves, c.PactBook)),
		create("Reserves", &bindings.ReservesMetaData, reserves.PackConstructor(c.LeaseEscrow, c.Leases, c.OrderBook, c.PactBook)),
		create("LeaseEscrow", &bindings.LeaseEscrowMetaData, leaseEscrow.PackConstructor(slot, window, c.Notary, c.Vault, c.Registry, c.Leases, c.Reserves)),
	)
	if err != nil {
		return d, err
	}
	for i, receipt := range receipts {
		if receipt.ContractAddress != *addresses[i] {
			return d, fmt.Errorf("the account %s sent another transaction meanwhile; deploy again", sender.from)
		}
	}
	first, err := confirmed(ctx, sender.client, receipts[0].TxHash, d.Confirmations())
	if err != nil {
		return d, err
	}
	d.Block, d.BlockHash = first.BlockNumber.Uint64(), first.BlockHash
	return d, nil
}

// confirmed waits until a transaction's block is final, since its hash goes into the deployment for good.
func confirmed(ctx context.Context, client *Client, tx common.Hash, depth uint64) (*types.Receipt, error) {
	for {
		head, err := client.BlockNumber(ctx)
		if err != nil {
			return nil, err
		}
		// A node that is still indexing, or amid a reorganisation, answers with an error.
		if receipt, err := client.TransactionReceipt(ctx, tx); err == nil && receipt.BlockNumber.Uint64()+depth <= head {
			return receipt, nil
		}
		if err := clock.System.Sleep(ctx, 100*time.Millisecond); err != nil {
			return nil, err
		}
	}
}

func create(name string, contract *bind.MetaData, arguments []byte) Call {
	return Call{Name: "deploy " + name, Data: append(common.FromHex(contract.Bin), arguments...)}
}
