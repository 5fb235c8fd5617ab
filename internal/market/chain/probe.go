package chain

import (
	"context"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
)

// This file finds out what a node can do, before a service needs it.

// Endpoints returns a client for each of the client's endpoints alone. The caller closes them.
func (c *Client) Endpoints() (clients []*Client, _ error) {
	for _, e := range c.transport.endpoints {
		client, err := dial([]*endpoint{e})
		if err != nil {
			return nil, err
		}
		clients = append(clients, client)
	}
	return clients, nil
}

// Host returns the first endpoint, without anything that could be its key.
func (c *Client) Host() string { return c.transport.endpoints[0].String() }

// LogRange returns the first of the sizes for which the node gives the market's logs up to a block,
// or zero if it refused none for its size.
func (d Deployment) LogRange(ctx context.Context, client *Client, head uint64, sizes ...uint64) (_ uint64, err error) {
	capped := false
	for _, size := range sizes {
		first := head - min(head, size-1)
		_, err = client.FilterLogs(ctx, ethereum.FilterQuery{FromBlock: new(big.Int).SetUint64(first), ToBlock: new(big.Int).SetUint64(head), Addresses: d.Contracts.withEvents()})
		switch {
		case err == nil && capped:
			return size, nil
		case !refused(err):
			return 0, err
		}
		capped = capped || !errors.Is(notePruning(err), ErrPruned)
	}
	return 0, err
}

// CheckRecentState returns an error if the node cannot answer a call at a block as far back as a follower asks.
func (d Deployment) CheckRecentState(ctx context.Context, client *Client, head uint64) error {
	_, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Contracts.Vault, Data: vault.PackLocked()}, new(big.Int).SetUint64(head-min(head, recentBlocks)))
	return err
}

// GivesRevertCauses reports whether the node tells why a call reverts.
func (d Deployment) GivesRevertCauses(ctx context.Context, client *Client) (bool, error) {
	_, err := client.estimate(ctx, d.Contracts.Batcher, call("withdraw", d.Contracts.Vault, vault.PackWithdraw(common.Address{}, common.Big0)))
	if revert, ok := errors.AsType[*Revert](err); ok {
		return revert.Name != "", nil
	}
	if refused(err) {
		return false, nil
	}
	return false, err
}

// CheckSending returns an error if the node takes no transactions. It sends none.
func (c *Client) CheckSending(ctx context.Context) error {
	err := c.call(ctx, nil, "eth_sendRawTransaction", "0x")
	if refused(err) && !hasCode(err, codeNoMethod) && !hasCode(err, codeMethodOff) {
		return nil
	}
	return err
}
