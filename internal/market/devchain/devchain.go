// Package devchain runs a real go-ethereum node in this process, for one machine's use.
package devchain

import (
	"context"
	"fmt"
	"math/big"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/catalyst"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/rpc"
)

const (
	gasLimit = 100_000_000
	// idleBlockTime keeps the chain's clock moving while nobody sends anything.
	idleBlockTime = 5 * time.Second
)

// Chain is a running node with chain id 1337.
type Chain struct {
	stack   *node.Node
	cancel  context.CancelFunc
	sealing sync.WaitGroup
}

// Start opens the chain in dir, or creates one on which faucet owns every coin. It serves
// JSON-RPC over HTTP at host and port, where port 0 picks a free one.
func Start(dir, host string, port int, faucet common.Address) (*Chain, error) {
	stack, err := node.New(&node.Config{
		Name:             "geth",
		DataDir:          dir,
		HTTPHost:         host,
		HTTPPort:         port,
		HTTPModules:      []string{"eth", "net", "web3"},
		HTTPVirtualHosts: []string{"localhost"},
		HTTPTimeouts:     rpc.DefaultHTTPTimeouts,
		P2P:              p2p.Config{NoDiscovery: true, NoDial: true},
	})
	if err != nil {
		return nil, fmt.Errorf("open the chain in %s: %w", dir, err)
	}
	backend, beacon, err := assemble(stack, faucet)
	if err != nil {
		_ = stack.Close() // a node that failed to start has closed itself
		return nil, fmt.Errorf("start the chain in %s: %w", dir, err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	c := &Chain{stack: stack, cancel: cancel}
	c.sealing.Go(func() { seal(ctx, backend, beacon) })
	return c, nil
}

func assemble(stack *node.Node, faucet common.Address) (*eth.Ethereum, *catalyst.SimulatedBeacon, error) {
	cfg := ethconfig.Defaults
	cfg.Genesis = core.DeveloperGenesisBlock(gasLimit, &faucet)
	cfg.NetworkId = cfg.Genesis.Config.ChainID.Uint64()
	cfg.SyncMode = ethconfig.FullSync
	cfg.Miner.GasCeil, cfg.Miner.GasPrice = gasLimit, big.NewInt(1)
	cfg.LogNoHistory = true
	// Each block's state goes to disk. By default it waits in memory, and a killed node loses blocks.
	cfg.StateScheme, cfg.NoPruning = rawdb.HashScheme, true
	cfg.DatabaseCache, cfg.TrieCleanCache, cfg.TrieDirtyCache, cfg.SnapshotCache = 16, 16, 0, 0

	backend, err := eth.New(stack, &cfg)
	if err != nil {
		return nil, nil, err
	}
	stack.RegisterAPIs([]rpc.API{{Namespace: "eth", Service: filters.NewFilterAPI(filters.NewFilterSystem(backend.APIBackend, filters.Config{}))}})
	if err := stack.Start(); err != nil {
		return nil, nil, err
	}
	beacon, err := catalyst.NewSimulatedBeacon(0, common.Address{}, backend)
	return backend, beacon, err
}

// seal makes at most one block a second. Timestamps must rise, so any more would take the chain's
// clock, and with it every deadline, ahead of the real one.
func seal(ctx context.Context, backend *eth.Ethereum, beacon *catalyst.SimulatedBeacon) {
	ticker := time.NewTicker(25 * time.Millisecond)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case now := <-ticker.C:
			age := now.Sub(time.Unix(int64(backend.BlockChain().CurrentBlock().Time), 0))
			if waiting, _ := backend.TxPool().Stats(); age >= idleBlockTime || (waiting > 0 && age >= time.Second) {
				beacon.Commit()
			}
		}
	}
}

// URL returns the JSON-RPC endpoint.
func (c *Chain) URL() string { return c.stack.HTTPEndpoint() }

// Close stops the node.
func (c *Chain) Close() error {
	c.cancel()
	c.sealing.Wait()
	return c.stack.Close()
}
