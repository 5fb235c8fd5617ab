// Package chain is the only code that talks to the chain: it deploys the contracts, sends
// transactions and follows events.
package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

const requestTimeout = 15 * time.Second

// errNoBlock means that the node does not have a block, perhaps because it lags.
var errNoBlock = errors.New("the node does not have the block")

// Client is a JSON-RPC client whose every request has a deadline.
type Client struct {
	*ethclient.Client
	noFeeOracle atomic.Bool
}

// Dial returns a client of an HTTP endpoint. It makes no request, so it succeeds while the node is down.
func Dial(endpoint string) (*Client, error) {
	target, err := url.Parse(endpoint)
	if err != nil || (target.Scheme != "http" && target.Scheme != "https") || target.Host == "" {
		return nil, errors.New("the chain's RPC address must be an http or https URL")
	}
	// Hosted nodes put their API key in the URL, and errors quote the URL. So the RPC client is
	// told the host alone, and the transport adds the rest.
	transport := &secretURL{target, &http.Transport{MaxIdleConnsPerHost: 8, IdleConnTimeout: time.Minute}}
	client, err := rpc.DialOptions(context.Background(), target.Scheme+"://"+target.Host,
		rpc.WithHTTPClient(&http.Client{Timeout: requestTimeout, Transport: transport}))
	if err != nil {
		return nil, err
	}
	return &Client{Client: ethclient.NewClient(client)}, nil
}

type secretURL struct {
	target *url.URL
	next   http.RoundTripper
}

func (s *secretURL) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.URL = s.target
	if user := s.target.User; user != nil {
		password, _ := user.Password()
		r.SetBasicAuth(user.Username(), password)
	}
	return s.next.RoundTrip(r)
}

// header takes the hash from the node. Computing it would fail on chains with fields of their own.
type header struct {
	Number   hexutil.Uint64 `json:"number"`
	Hash     common.Hash    `json:"hash"`
	Time     hexutil.Uint64 `json:"timestamp"`
	Bloom    types.Bloom    `json:"logsBloom"`
	GasLimit hexutil.Uint64 `json:"gasLimit"`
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
		return nil, err
	}
	if h == nil {
		return nil, fmt.Errorf("%w %s", errNoBlock, tag)
	}
	return h, nil
}

// headers returns the headers of the blocks from first to last in one round trip.
func (c *Client) headers(ctx context.Context, first, last uint64) ([]*header, error) {
	headers := make([]*header, last-first+1)
	batch := make([]rpc.BatchElem, len(headers))
	for i := range batch {
		batch[i] = rpc.BatchElem{Method: "eth_getBlockByNumber", Args: []any{hexutil.Uint64(first + uint64(i)), false}, Result: &headers[i]}
	}
	if err := c.Client.Client().BatchCallContext(ctx, batch); err != nil {
		return nil, err
	}
	for i, request := range batch {
		if request.Error != nil {
			return nil, request.Error
		}
		if headers[i] == nil {
			return nil, fmt.Errorf("%w %d", errNoBlock, first+uint64(i))
		}
	}
	return headers, nil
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
