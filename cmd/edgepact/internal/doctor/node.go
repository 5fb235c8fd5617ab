package doctor

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/edgepact/edgepact/internal/market/chain"
)

// narrowRange is the cap on eth_getLogs below which catching up a day of 2-second blocks takes over 200 requests.
const narrowRange = 500

// node tries each endpoint, so that a spare one that is of no use is found before it is needed.
func (e *examination) node(ctx context.Context) Finding {
	if e.market == nil {
		return needsMarket
	}
	clients, err := e.client.Endpoints()
	if err != nil {
		return chainFailed(err)
	}
	all := make([][]Finding, len(clients))
	var probes sync.WaitGroup
	for i, client := range clients {
		probes.Go(func() {
			defer client.Close()
			all[i] = e.endpoint(ctx, client)
		})
	}
	probes.Wait()

	var details, remedies []string
	useless := 0
	for i, findings := range all {
		for _, f := range findings {
			details = append(details, clients[i].Host()+" "+f.Detail)
			if !slices.Contains(remedies, f.Remedy) {
				remedies = append(remedies, f.Remedy)
			}
		}
		if slices.ContainsFunc(findings, func(f Finding) bool { return f.Result == Fail }) {
			useless++
		}
	}
	result := Warn
	switch {
	case len(details) == 0:
		return found(OK, "%d endpoint(s) with all that a service needs", len(clients))
	case useless == len(clients):
		result = Fail
	}
	return found(result, "%s", strings.Join(details, "; ")).mend("%s", strings.Join(remedies, " "))
}

// endpoint returns what one node lacks.
func (e *examination) endpoint(ctx context.Context, client *chain.Client) (lacks []Finding) {
	const another = "Set rpc to another node."
	note := func(result Result, what string, err error, remedy string) {
		if errors.Is(err, chain.ErrRateLimited) {
			result, what, remedy = Warn, "was too busy to be checked", "Run doctor again, or raise the node's rate limit."
		}
		if err != nil {
			lacks = append(lacks, found(result, "%s (%s)", what, err).mend("%s", remedy))
		}
	}
	head, err := client.BlockNumber(ctx)
	if err == nil {
		err = e.market.Check(ctx, client)
	}
	if note(Fail, "does not serve the market", err, another); err != nil {
		return lacks
	}

	span, err := e.market.LogRange(ctx, client, head, narrowRange, 100, 10, 1)
	if note(Fail, "gives no logs", err, another); span > 0 {
		lacks = append(lacks, found(Warn, "gives logs for fewer than %d blocks at a time, though for %d", narrowRange, span).
			mend("Expect many more requests, or use a node with a wider eth_getLogs."))
	}
	note(Fail, "takes no transactions", client.CheckSending(ctx), another)
	note(Warn, "keeps no recent state, so audit can fail and events that it leaves out can go unnoticed", e.market.CheckRecentState(ctx, client, head),
		"Use a node that keeps the state of the last 128 blocks.")
	causes, err := e.market.GivesRevertCauses(ctx, client)
	if note(Fail, "cannot try a call", err, another); err == nil && !causes {
		lacks = append(lacks, found(Warn, "does not say why a contract refuses a call").mend("Use a newer node for clearer errors."))
	}
	return append(lacks, e.history(ctx, client)...)
}

// history checks that the node has the blocks that the service has yet to read.
func (e *examination) history(ctx context.Context, client *chain.Client) []Finding {
	const remedy = `Have a party that has synced run "edgepact checkpoint FILE" and set checkpoint to that file, or use a node with the whole history.`
	first, what := e.market.Block, "the market's first blocks"
	// A service that has run before may have synced. Only its journal knows, which doctor leaves alone.
	_, statErr := os.Stat(filepath.Join(e.Dir, "journal.db"))
	switch {
	case e.Running != nil && e.Running.Block >= first:
		first, what = e.Running.Block, "the blocks that the service has yet to read"
	case e.Checkpoint != "":
		if checkpoint, err := e.market.LoadCheckpoint(e.Checkpoint); err == nil {
			first, what = checkpoint.State.Block.Number, "the checkpoint's block"
		} else if statErr != nil {
			return []Finding{found(Fail, "needs a checkpoint that can be used (%s)", err).mend(remedy)}
		}
	}
	switch err := client.CheckHistory(ctx, first); {
	case !errors.Is(err, chain.ErrPruned):
		return nil
	case e.Running == nil && statErr == nil:
		return []Finding{found(Warn, "has pruned %s, which matters only if the service has not synced", what).mend("If it cannot follow the chain: " + remedy)}
	}
	return []Finding{found(Fail, "has pruned %s", what).mend(remedy)}
}

// sending checks that the key's transactions get mined.
func (e *examination) sending(ctx context.Context) Finding {
	const remedy = "The service keeps trying other prices. If that does not help, give the key coins, raise max-fee, or set rpc to another node."
	if e.Running != nil {
		if trouble := e.Running.Health.Transactions; trouble != "" && trouble != "ok" {
			return found(Fail, "%s", trouble).mend(remedy)
		}
		return found(OK, "no transaction is stuck")
	}
	if e.client == nil || e.KeyErr != nil {
		return found(Skip, "needs the key and the chain")
	}
	pending, pendingErr := e.client.PendingNonceAt(ctx, e.Agent)
	mined, err := e.client.NonceAt(ctx, e.Agent, nil)
	if err := errors.Join(pendingErr, err); err != nil {
		return chainFailed(err)
	}
	if pending > mined {
		return found(Warn, "%d transaction(s) of the key wait to be mined", pending-mined).mend("Start the service, which reprices its own.")
	}
	return found(OK, "the node has no waiting transaction of the key")
}
