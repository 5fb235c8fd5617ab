package service

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// contentTables has the journal's tables that describe a role's content, and nothing of a market.
var contentTables = map[ledger.Role][]string{
	ledger.Provider: {"trees", "contents", "manifests", "content blocks", "names", "site hosts"},
	ledger.Edge:     {"trees", "items"},
}

// Move gives the data folder of a stopped service to another market. The folder keeps its content,
// and its former journal and deployment go to a subfolder, whose path Move returns. That is empty if
// the folder was the new market's already.
//
// Move reads the old market through client, and refuses while the service has work there that it
// would be leaving undone. With a nil client it does not look.
func Move(ctx context.Context, dir string, to chain.Deployment, client *chain.Client) (archive string, err error) {
	if _, err := os.Stat(filepath.Join(dir, "journal.db")); err != nil {
		return "", fmt.Errorf("no service has run in %s: %w", dir, err)
	}
	j, err := journal.Open(dir)
	if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, j.Close()) }()
	known, found, err := ownerTable(j).Get(ownerKey)
	if err != nil || !found || known.Market.Difference(to) == nil {
		return "", err
	}
	now := clock.From(ctx).Now()
	if client != nil {
		if err := known.checkFinished(ctx, client, j, now); err != nil {
			return "", err
		}
	}

	archive = filepath.Join(dir, fmt.Sprintf("market-%d-%s", known.Market.ChainID, strings.ToLower(known.Market.Contracts.Vault.Hex()[:10])))
	if err := os.MkdirAll(archive, 0o700); err != nil {
		return "", err
	}
	if err := errors.Join(atomicfile.WriteJSON(filepath.Join(archive, "deployment.json"), known.Market), j.CopyTo(filepath.Join(archive, "journal.db"))); err != nil {
		return "", err
	}
	known.Market, known.Moved = to, now
	return archive, j.Write(journal.KeepOnly(contentTables[known.Role]...), ownerTable(j).Put(ownerKey, known))
}

func (o owner) checkFinished(ctx context.Context, client *chain.Client, j *journal.Journal, now time.Time) error {
	follower, err := chain.ReadMarket(ctx, client, o.Market, chain.FollowerConfig{Confirmations: o.Market.Confirmations(), Wallet: o.Wallet, Journal: j})
	if err != nil {
		return fmt.Errorf("cannot see whether the %s has finished in its old market: %w", o.Role, err)
	}
	if err := o.unfinished(follower.Snapshot().Head, now); err != nil {
		return fmt.Errorf("the %s has not finished in its old market, and nothing was changed: %w", o.Role, err)
	}
	return nil
}

// unfinished names something that the service must still run for. An edge resigns only once it has
// nothing at stake, on chain or off.
func (o owner) unfinished(head *ledger.State, now time.Time) error {
	if party, known := head.Edges[o.Wallet]; o.Role == ledger.Edge && known && !party.Resigned {
		return errors.New(`it is still enrolled. Start it, and run "edgepact edge drain"`)
	}
	if o.Role != ledger.Provider {
		return nil
	}
	for id, order := range head.Orders {
		// One more slot lets the edges get the approvals of their last work.
		if end := o.Market.WorkEnd(order.LastSlot + 1); order.Provider == o.Wallet && now.Before(end) {
			return fmt.Errorf(`edges need it for the order %s until %s. Let it run until then; "edgepact orders close" ends an order early`, id, end.Format(time.RFC3339))
		}
	}
	for id, pact := range head.Pacts {
		if pact.Provider == o.Wallet && !pact.Closed() {
			return fmt.Errorf("the pact %s is open. Let it run until that is settled or rolled back", id)
		}
	}
	for _, lease := range head.Leases {
		if lease.Provider == o.Wallet && lease.Status != ledger.NoLease {
			return fmt.Errorf("it has a lease with the edge %s. Let it run until that has ended", lease.Edge)
		}
	}
	return nil
}
