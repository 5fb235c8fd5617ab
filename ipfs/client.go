// Package ipfs talks to one Kubo node over its RPC API: a daemon that runs elsewhere, or one that
// it embeds. Every call has a deadline.
package ipfs

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ipfs/boxo/blockservice"
	"github.com/ipfs/boxo/files"
	pin "github.com/ipfs/boxo/pinning/pinner"
	"github.com/ipfs/go-cid"
	"github.com/ipfs/kubo/client/rpc"
	"github.com/ipfs/kubo/config"
	"github.com/multiformats/go-multiaddr"
	"golang.org/x/net/http/httpguts"
)

const (
	callTimeout = 30 * time.Second
	// sweepTimeout is for calls that walk whole graphs.
	sweepTimeout = 10 * time.Minute
	// pinBatch keeps a request's URL short.
	pinBatch = 128
	// maxBlockSize is the largest block that IPFS peers exchange.
	maxBlockSize = 2 << 20
)

// ErrNotStored means that the node itself does not have a block.
var ErrNotStored = errors.New("not in the IPFS node's store")

// Client is safe for concurrent use.
type Client struct {
	api       *rpc.HttpApi
	transport *http.Transport
	stop      func() error
	// local is an embedded node's blocks. A call by RPC costs many times what reading a small one does.
	local blockservice.BlockService
	pins  pin.Pinner
	files *blockFiles
}

// Dial returns a client of the daemon whose API is at a multiaddress or URL. It makes no call,
// so it succeeds while the daemon is down.
func Dial(address string) (*Client, error) { return DialWithSecret(address, "") }

// DialWithSecret is Dial for a daemon that has API.Authorizations. The secret is written as its
// AuthSecret is: "bearer:TOKEN", "basic:USER:PASSWORD" or a bare token.
func DialWithSecret(address, secret string) (*Client, error) {
	c := &Client{transport: &http.Transport{MaxIdleConnsPerHost: 64, IdleConnTimeout: time.Minute, DisableCompression: true}}
	client := &http.Client{Transport: c.transport}
	api, err := multiaddr.NewMultiaddr(address)
	switch socket, notSocket := api.ValueForProtocol(multiaddr.P_UNIX); {
	case notSocket == nil:
		c.transport.DialContext = func(ctx context.Context, _, _ string) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, "unix", socket)
		}
		c.api, err = rpc.NewURLApiWithClient("http://unix", client)
	case err == nil:
		c.api, err = rpc.NewApiWithClient(api, client)
	case strings.HasPrefix(address, "http://") || strings.HasPrefix(address, "https://"):
		c.api, err = rpc.NewURLApiWithClient(strings.TrimRight(address, "/"), client)
	}
	if err != nil {
		return nil, fmt.Errorf("the IPFS API address must be like /ip4/127.0.0.1/tcp/5001, /unix/run/ipfs/api.sock or http://127.0.0.1:5001: %w", err)
	}
	if secret != "" {
		header := config.ConvertAuthSecret(secret)
		if header == "" || !httpguts.ValidHeaderFieldValue(header) {
			return nil, errors.New(`the IPFS API's secret must be like "bearer:TOKEN" or "basic:USER:PASSWORD"`)
		}
		c.api.Headers.Set("Authorization", header)
	}
	return c, nil
}

// Close releases the client, and stops the node if it is embedded.
func (c *Client) Close() error {
	c.transport.CloseIdleConnections()
	if c.stop == nil {
		return nil
	}
	return c.stop()
}

// Stored returns a block from the node's own store. The bytes are not checked.
func (c *Client) Stored(ctx context.Context, id cid.Cid) ([]byte, error) {
	if c.local != nil {
		return c.storedLocally(ctx, id)
	}
	data, err := c.block(ctx, id, true)
	if failure, ok := errors.AsType[*rpc.Error](err); ok && strings.Contains(failure.Message, "not found") {
		return nil, fmt.Errorf("%s is %w", id, ErrNotStored)
	}
	return data, err
}

// Fetch returns a block from the node's store or, failing that, from its peers.
func (c *Client) Fetch(ctx context.Context, id cid.Cid) ([]byte, error) {
	if c.local != nil {
		return c.fetchLocally(ctx, id)
	}
	return c.block(ctx, id, false)
}

// Find is Fetch for a daemon, which may be part of a wider network, and Stored for an embedded
// node, whose only peers are the market's.
func (c *Client) Find(ctx context.Context, id cid.Cid) ([]byte, error) {
	if c.local != nil {
		return c.Stored(ctx, id)
	}
	return c.Fetch(ctx, id)
}

func (c *Client) block(ctx context.Context, id cid.Cid, offline bool) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	response, err := c.api.Request("block/get", id.String()).Option("offline", offline).Send(ctx)
	if err == nil && response.Error != nil {
		err = response.Error
	}
	if err != nil {
		return nil, fmt.Errorf("ipfs block/get: %w", err)
	}
	defer response.Output.Close()
	data, err := io.ReadAll(io.LimitReader(response.Output, maxBlockSize+1))
	if err != nil {
		return nil, fmt.Errorf("ipfs block/get: %w", err)
	}
	return data, nil
}

// Put stores blocks under their SHA-256 digests. They last until Collect, unless they get pinned.
func (c *Client) Put(ctx context.Context, blocks [][]byte) error {
	if c.local != nil {
		return c.putLocally(ctx, blocks)
	}
	entries := make([]files.DirEntry, len(blocks))
	for i, block := range blocks {
		entries[i] = files.FileEntry(strconv.Itoa(i), files.NewBytesFile(block))
	}
	body := files.NewMultiFileReader(files.NewSliceDirectory(entries), false, false)
	return exec(ctx, callTimeout, "block/put", c.api.Request("block/put").Option("mhtype", "sha2-256").Option("allow-big-block", true).Body(body), nil)
}

// Pin keeps graphs that are wholly in the node's store. It never waits for the network.
func (c *Client) Pin(ctx context.Context, roots ...cid.Cid) error {
	for batch := range slices.Chunk(roots, pinBatch) {
		if err := exec(ctx, sweepTimeout, "pin/add", c.api.Request("pin/add", names(batch)...).Option("offline", true), nil); err != nil {
			return err
		}
	}
	return nil
}

// Unpin lets Collect remove graphs. A root that is not pinned is no error.
func (c *Client) Unpin(ctx context.Context, roots ...cid.Cid) (err error) {
	if c.Embedded() {
		if roots, err = c.wherePinned(ctx, roots, true); err != nil {
			return err
		}
	}
	for batch := range slices.Chunk(roots, pinBatch) {
		err := exec(ctx, callTimeout, "pin/rm", c.api.Request("pin/rm", names(batch)...).Option("offline", true), nil)
		if err != nil && !strings.Contains(err.Error(), "not pinned") {
			return err
		}
		// Kubo stops at the first root that is not pinned.
		for i := 0; err != nil && len(batch) > 1 && i < len(batch); i++ {
			if err := c.Unpin(ctx, batch[i]); err != nil {
				return err
			}
		}
	}
	return nil
}

// Collect removes every block that no pin keeps.
func (c *Client) Collect(ctx context.Context) error {
	if c.Embedded() {
		defer c.files.closeAll()
	}
	return exec(ctx, sweepTimeout, "repo/gc", c.api.Request("repo/gc").Option("silent", true), nil)
}

// Identity returns the node's peer id and the addresses that it listens on or announces.
func (c *Client) Identity(ctx context.Context) (id string, addresses []string, err error) {
	var out struct {
		ID        string
		Addresses []string
	}
	err = exec(ctx, callTimeout, "id", c.api.Request("id"), &out)
	return out.ID, out.Addresses, err
}

// Connect dials a peer, given as a multiaddress that ends in /p2p/ID.
func (c *Client) Connect(ctx context.Context, address string) error {
	// Kubo sends its wants to peers that have never answered one only if they are peered.
	if err := exec(ctx, callTimeout, "swarm/peering/add", c.api.Request("swarm/peering/add", address), nil); err != nil {
		return err
	}
	return exec(ctx, callTimeout, "swarm/connect", c.api.Request("swarm/connect", address), nil)
}

func exec(ctx context.Context, timeout time.Duration, name string, request rpc.RequestBuilder, result any) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	if err := request.Exec(ctx, result); err != nil {
		return fmt.Errorf("ipfs %s: %w", name, err)
	}
	return nil
}

func names(ids []cid.Cid) []string {
	out := make([]string, len(ids))
	for i, id := range ids {
		out[i] = id.String()
	}
	return out
}
