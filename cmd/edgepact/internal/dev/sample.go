package dev

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/terminal"
)

// showCycle takes a sample through publishing, placement, delivery and payment, and returns its CID.
func (m *market) showCycle(ctx context.Context, info Info) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute+10*m.deployment.Length())
	defer cancel()
	order, err := m.publishSample(ctx, web.Peer{Client: http.DefaultClient, URL: info.Provider, Header: web.Bearer(info.Token)})
	if err != nil {
		return "", err
	}

	receipts := make(chan terminal.Receipt, 1)
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(info.Provider, info.Token), AllowNetworks: netguard.Loopback,
		Acknowledged: func(r terminal.Receipt) {
			select {
			case receipts <- r:
			default:
			}
		}})
	if err != nil {
		return "", err
	}
	got, err := client.Copy(ctx, order.CID+"/noise.bin", io.Discard)
	if err := errors.Join(err, client.Close(ctx)); err != nil {
		return "", err
	}
	m.tell("Delivered %d verified bytes from edge %s against signed receipts (no transaction)", got.Bytes, got.Edge)

	if m.deployment.HasLeases() {
		err = m.showLease(ctx, order.ID, got.Edge)
	} else {
		err = m.showPacts(ctx, order.ID, (<-receipts).Task)
	}
	if err != nil {
		return order.CID, err
	}

	report, err := audit.Run(ctx, m.client, m.deployment)
	if err == nil && !report.Balanced {
		err = fmt.Errorf("the audit does not balance: %q", report.Mismatches)
	}
	if err == nil {
		m.tell("Audited   block %d: the vault holds %s wei, which is %s free and %s locked", report.Block, report.Held, report.Free, report.Locked)
	}
	return order.CID, err
}

func (m *market) publishSample(ctx context.Context, provider web.Peer) (order publish.Order, _ error) {
	dir := filepath.Join(m.Dir, "sample")
	noise := make([]byte, 3<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise) // it never fails
	if err := errors.Join(os.MkdirAll(dir, 0o700), os.WriteFile(filepath.Join(dir, "noise.bin"), noise, 0o600),
		os.WriteFile(filepath.Join(dir, "index.html"), []byte(samplePage), 0o600), os.WriteFile(filepath.Join(dir, "tune.wav"), tune(), 0o600),
		os.WriteFile(filepath.Join(dir, "hello.txt"), []byte("Hello from the edge.\n"), 0o600)); err != nil {
		return order, err
	}
	content, err := publish.Upload(ctx, provider, dir, folder.Options{}, func(_, _ int64) {})
	if err != nil {
		return order, err
	}
	m.tell("Published a sample of %d bytes as %s", content.Size, content.CID)

	orders, err := publish.List(ctx, provider)
	if err != nil {
		return order, err
	}
	if i := slices.IndexFunc(orders, func(o publish.Order) bool {
		return o.CID == content.CID && o.Status == "open" && time.Until(o.EndsAt) > 10*m.deployment.Length()
	}); i >= 0 {
		order = orders[i]
	} else if order, err = publish.Change(ctx, provider, publish.OrdersRoute, map[string]any{"cid": content.CID, "access": "public"}, ""); err != nil {
		return order, err
	}
	m.tell("Ordered   caching and delivery as %s in tx %s", order.ID, order.Tx)
	// Test coins are free, so the name may renew its order for as long as the provider has any.
	if _, err := publish.ChangeName(ctx, provider, SampleName, publish.NameChange{Order: order.ID, RenewBudget: new(coin.Times(testCoins))}); err != nil {
		return order, err
	}

	if order, err = publish.Await(ctx, provider, order.ID, false, func(publish.Refusal) {}); err != nil {
		return order, err
	}
	for _, edge := range order.Edges {
		m.tell("Placed    %d bytes on edge %s by IPFS, against signed offers (no transaction)", edge.Holds, edge.Address)
	}
	return order, nil
}
