package chain

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"reflect"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/textfile"
)

const deploymentVersion = 1

// ErrOtherChain means that a node does not serve the chain that a market was deployed on.
var ErrOtherChain = errors.New("not the market's chain")

// Contracts holds the addresses of one market's contracts.
type Contracts struct {
	Notary         common.Address `json:"Notary"`
	Verifier       common.Address `json:"Verifier"`
	Batcher        common.Address `json:"Batcher"`
	Vault          common.Address `json:"Vault"`
	Registry       common.Address `json:"Registry"`
	OrderBook      common.Address `json:"OrderBook"`
	PactBook       common.Address `json:"PactBook"`
	PrefetchEscrow common.Address `json:"PrefetchEscrow"`
	DeliveryEscrow common.Address `json:"DeliveryEscrow"`
	History        common.Address `json:"History"`
	Domains        common.Address `json:"Domains"`
	Committee      common.Address `json:"Committee"`
	Performance    common.Address `json:"Performance"`
	Certifier      common.Address `json:"Certifier"`
	TradeEscrow    common.Address `json:"TradeEscrow"`
	// These are zero in a market that was deployed before there were leases.
	Leases      common.Address `json:"Leases,omitzero"`
	Reserves    common.Address `json:"Reserves,omitzero"`
	LeaseEscrow common.Address `json:"LeaseEscrow,omitzero"`
}

// Charter is what is chosen at deployment, for good.
type Charter struct {
	protocol.Schedule
	// Asset is the ERC-20 that the market pays in, or zero for the native coin.
	Asset common.Address `json:"asset"`
	// Admitter keeps a consortium's admission list. Zero means that the market is open to all.
	Admitter common.Address `json:"admitter"`
	// Stake is the bond of an edge that stands for the committee.
	Stake money.Amount `json:"stake"`
}

// Deployment is all that a party must know to join a market, so that it can start without the
// chain. Block has the first contract. Its hash tells a restarted development chain from the old
// one, whose id and addresses it may share.
type Deployment struct {
	Version   int         `json:"version"`
	ChainID   uint64      `json:"chain_id"`
	Block     uint64      `json:"block"`
	BlockHash common.Hash `json:"block_hash"`
	Charter
	Contracts Contracts `json:"contracts"`
	// Token is the unit of an ERC-20 asset. The first release did not write it.
	Token money.Unit `json:"token,omitzero"`
}

// LoadDeployment reads the file that "edgepact deploy" wrote.
func LoadDeployment(path string) (d Deployment, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return d, fmt.Errorf("read the deployment: %w", err)
	}
	if data, err = textfile.Decode(data); err == nil {
		err = json.Unmarshal(data, &d)
	}
	if err != nil {
		return d, fmt.Errorf("read %s: %w", path, err)
	}
	return d, nil
}

// UnmarshalJSON refuses a newer format, and a document that is no deployment.
func (d *Deployment) UnmarshalJSON(data []byte) error {
	type fields Deployment
	err := json.Unmarshal(data, (*fields)(d))
	if d.Token.Known() {
		d.Token = PlainUnit(d.Token)
	}
	switch {
	case d.Version > deploymentVersion:
		return fmt.Errorf("it has format %d and this program reads format %d: use a newer edgepact", d.Version, deploymentVersion)
	case err == nil && (d.Version < 1 || d.Block == 0 || d.SlotSeconds == 0 || d.WindowSeconds == 0 || d.Contracts.Notary == common.Address{}):
		return errors.New(`it is not what "edgepact deploy" writes`)
	}
	return err
}

// SigningDomain returns the market's EIP-712 domain.
func (d Deployment) SigningDomain() protocol.SigningDomain {
	return protocol.SigningDomain{ChainID: d.ChainID, Notary: d.Contracts.Notary}
}

// OnDevChain reports whether the chain has the id of geth --dev or anvil, which make no blocks while idle.
func (d Deployment) OnDevChain() bool { return d.ChainID == 1337 || d.ChainID == 31337 }

// Confirmations returns the depth at which blocks are taken as final unless configured.
func (d Deployment) Confirmations() uint64 {
	if d.OnDevChain() {
		return 0
	}
	return 12
}

// HasLeases reports whether the market has leases, and with them listed reports and standing trades.
func (d Deployment) HasLeases() bool { return d.Contracts.LeaseEscrow != common.Address{} }

// Native reports whether the market pays in the chain's own coin.
func (d Deployment) Native() bool { return d.Asset == common.Address{} }

// Check returns ErrOtherChain, with the difference, if the node answers but the market is not there.
func (d Deployment) Check(ctx context.Context, client *Client) error {
	client.transport.chainID.Store(d.ChainID)
	id, err := client.ChainID(ctx)
	if err != nil {
		return err
	}
	if id.Uint64() != d.ChainID {
		return fmt.Errorf("%w: the node has chain id %s, and the market is on chain %d", ErrOtherChain, id, d.ChainID)
	}
	hash, err := client.BlockHash(ctx, d.Block)
	if errors.Is(err, errNoBlock) || refused(err) {
		head, err := client.BlockNumber(ctx)
		if err != nil {
			return err
		}
		// A node that has pruned the block still has the contracts.
		if head >= d.Block {
			code, err := client.CodeAt(ctx, d.Contracts.Vault, nil)
			if err == nil && len(code) == 0 {
				err = fmt.Errorf("%w: there is no Vault contract at %s", ErrOtherChain, d.Contracts.Vault)
			}
			return err
		}
		return fmt.Errorf("%w: the chain was reset, or the node has not synced: it ends before block %d, where the market was deployed", ErrOtherChain, d.Block)
	}
	if err == nil && hash != d.BlockHash {
		return fmt.Errorf("%w: the chain was reset: its block %d is not the one that the market was deployed in", ErrOtherChain, d.Block)
	}
	return err
}

// CheckCode returns ErrOtherChain if one of the contracts' addresses has no code.
func (d Deployment) CheckCode(ctx context.Context, client *Client) error {
	for field, value := range reflect.ValueOf(d.Contracts).Fields() {
		address := value.Interface().(common.Address)
		if address == (common.Address{}) && strings.HasSuffix(field.Tag.Get("json"), "omitzero") {
			continue
		}
		code, err := client.CodeAt(ctx, address, nil)
		if err != nil {
			return err
		}
		if len(code) == 0 {
			return fmt.Errorf("%w: there is no %s contract at %s", ErrOtherChain, field.Name, address)
		}
	}
	return nil
}

// Difference says how another deployment differs from d, or is nil if it is the same market.
func (d Deployment) Difference(other Deployment) error {
	// The first release left the contracts of leases out of what it stored.
	if !d.HasLeases() {
		other.Contracts.Leases, other.Contracts.Reserves, other.Contracts.LeaseEscrow = common.Address{}, common.Address{}, common.Address{}
	}
	switch {
	case d.ChainID != other.ChainID:
		return fmt.Errorf("chain id %d, not %d", d.ChainID, other.ChainID)
	case d.Contracts != other.Contracts:
		return fmt.Errorf("other contracts: the registry at %s, not %s", d.Contracts.Registry, other.Contracts.Registry)
	case d.BlockHash != other.BlockHash:
		return errors.New("a chain that has since been reset")
	case d.Charter != other.Charter:
		return errors.New("another slot length, settlement window, asset, admitter or stake")
	}
	return nil
}
