// Package chain is the only code that talks to the chain: it deploys the contracts, sends
// transactions and follows events.
package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

// Client is a JSON-RPC client whose every request has a deadline. It waits out a rate limit, turns
// to another endpoint when one fails, and sends no batches, which public nodes cap.
type Client struct {
	*ethclient.Client
	transport   *transport
	noFeeOracle atomic.Bool
}

// Dial returns a client of one or more HTTP endpoints, with commas between, in the order of
// preference. It makes no request, so it succeeds while they are down.
func Dial(urls string) (*Client, error) { return DialWithHeaders(urls, "") }

// DialWithHeaders is Dial with a header, such as "X-Api-Key: KEY", for each endpoint in turn. An
// endpoint whose header is "none" or missing gets none.
func DialWithHeaders(urls, headers string) (*Client, error) {
	endpoints, err := parseEndpoints(urls, headers)
	if err != nil {
		return nil, err
	}
	return dial(endpoints)
}

func dial(endpoints []*endpoint) (*Client, error) {
	// Errors quote the URL that the RPC client is told, so that has no key in it.
	transport := newTransport(endpoints)
	client, err := rpc.DialOptions(context.Background(), endpoints[0].String(), rpc.WithHTTPClient(&http.Client{Transport: transport}))
	if err != nil {
		return nil, err
	}
	return &Client{Client: ethclient.NewClient(client), transport: transport}, nil
}

// Close releases the client's connections.
func (c *Client) Close() {
	c.Client.Close()
	c.transport.http.CloseIdleConnections()
}

// header takes the hash from the node. Computing it would fail on chains with fields of their own.
type header struct {
	Number   hexutil.Uint64 `json:"number"`
	Hash     common.Hash    `json:"hash"`
	Parent   common.Hash    `json:"parentHash"`
	Time     hexutil.Uint64 `json:"timestamp"`
	Bloom    types.Bloom    `json:"logsBloom"`
	GasLimit hexutil.Uint64 `json:"gasLimit"`
	GasUsed  hexutil.Uint64 `json:"gasUsed"`
	BaseFee  hexutil.Big    `json:"baseFeePerGas"`
}

func (h *header) block() ledger.Block {
	return ledger.Block{Number: uint64(h.Number), Hash: h.Hash, Time: uint64(h.Time)}
}

func (c *Client) head(ctx context.Context) (*header, error) { return c.header(ctx, "latest") }

func (c *Client) headerAt(ctx context.Context, number uint64) (*header, error) {
	return c.header(ctx, hexutil.EncodeUint64(number))
}

func (c *Client) header(ctx context.Context, tag string) (h *header, err error) {
	if err := c.call(ctx, &h, "eth_getBlockByNumber", tag, false); err != nil {
		return nil, notePruning(err)
	}
	if h == nil {
		return nil, fmt.Errorf("%w %s", errNoBlock, tag)
	}
	return h, nil
}

// CheckHistory returns ErrPruned if the node has dropped a block, or its receipts. Some nodes say
// so, some answer null, and those answer a request for the block's logs with an empty list.
func (c *Client) CheckHistory(ctx context.Context, number uint64) error {
	h, err := c.headerAt(ctx, number)
	if errors.Is(err, errNoBlock) {
		head, headErr := c.BlockNumber(ctx)
		if headErr == nil && number+recentBlocks < head {
			return fmt.Errorf("%w: it has no block %d", ErrPruned, number)
		}
		return cmp.Or(headErr, err)
	}
	if err != nil {
		return err
	}
	var receipts []struct{}
	switch err := notePruning(c.call(ctx, &receipts, "eth_getBlockReceipts", h.Hash)); {
	case err == nil && len(receipts) == 0 && h.GasUsed > 0:
		return fmt.Errorf("%w: it has no receipts of block %d", ErrPruned, number)
	case errors.Is(err, ErrPruned) || !refused(err): // not every node has that method
		return err
	}
	return nil
}

func (c *Client) call(ctx context.Context, result any, method string, args ...any) error {
	return c.Client.Client().CallContext(ctx, result, method, args...)
}

// Head returns the latest block.
func (c *Client) Head(ctx context.Context) (ledger.Block, error) {
	h, err := c.head(ctx)
	if err != nil {
		return ledger.Block{}, err
	}
	return h.block(), nil
}

// BlockHash returns the hash of the block with that number.
func (c *Client) BlockHash(ctx context.Context, number uint64) (common.Hash, error) {
	h, err := c.headerAt(ctx, number)
	if err != nil {
		return common.Hash{}, err
	}
	return h.Hash, nil
}

// FundFromNode sends coins from the first unlocked account of a development node: a share of
// what that account has, up to most. It returns once they have arrived.
func (c *Client) FundFromNode(ctx context.Context, to common.Address, most *big.Int) error {
	var accounts []common.Address
	if err := c.call(ctx, &accounts, "eth_accounts"); err != nil {
		return err
	}
	if len(accounts) == 0 {
		return errors.New("the node has no unlocked account to fund the market from; run geth --dev or anvil")
	}
	value, err := c.BalanceAt(ctx, accounts[0], nil)
	if err != nil {
		return err
	}
	if value.Div(value, big.NewInt(4)).Cmp(most) > 0 {
		value = most
	}
	var tx common.Hash
	if err := c.call(ctx, &tx, "eth_sendTransaction", map[string]any{"from": accounts[0], "to": to, "value": (*hexutil.Big)(value)}); err != nil {
		return err
	}
	_, err = confirmed(ctx, c, tx, 0)
	return err
}
