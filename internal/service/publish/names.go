package publish

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/web"
)

const namesRoute = "/v1/names"

// Name is a lasting address, as the provider describes it.
type Name struct {
	Name        string        `json:"name"`
	URL         string        `json:"url"`
	SiteURL     string        `json:"site_url,omitempty"`
	Hosts       []string      `json:"hosts"`
	Current     Version       `json:"current"`
	Next        *Version      `json:"next,omitempty"`
	Earlier     []Version     `json:"earlier"`
	RenewBudget money.Amount  `json:"renew_budget"`
	DailyBudget *money.Amount `json:"daily_budget,omitempty"`
	LinksToday  money.Amount  `json:"links_today"`
	Warnings    []string      `json:"warnings"`
}

// Version is one of a name's.
type Version struct {
	Number         int          `json:"number"`
	CID            string       `json:"cid"`
	Filename       string       `json:"filename,omitempty"`
	Size           uint64       `json:"size"`
	Access         string       `json:"access"`
	Order          common.Hash  `json:"order"`
	Since          time.Time    `json:"since"`
	Open           bool         `json:"open"`
	Slots          uint32       `json:"slots"`
	RentBudget     money.Amount `json:"rent_budget"`
	DeliveryBudget money.Amount `json:"delivery_budget"`
}

// Newest returns the version that the name is about to serve, or else the one that it does.
func (n Name) Newest() Version {
	if n.Next != nil {
		return *n.Next
	}
	return n.Current
}

// NameChange is what to change of a name.
type NameChange struct {
	Order              common.Hash   `json:"order,omitzero"`
	Filename           string        `json:"filename,omitempty"`
	Slots              uint32        `json:"slots,omitempty"`
	Hosts              *[]string     `json:"hosts,omitempty"`
	RenewBudget        *money.Amount `json:"renew_budget,omitempty"`
	DailyBudget        *money.Amount `json:"daily_budget,omitempty"`
	DefaultDailyBudget bool          `json:"default_daily_budget,omitempty"`
}

// NameRoute returns the route of one name.
func NameRoute(name string) string { return namesRoute + "/" + url.PathEscape(name) }

// ReadName fails with the problem "unknown-name" if the provider does not have it.
func ReadName(ctx context.Context, provider web.Peer, name string) (n Name, err error) {
	err = provider.Call(ctx, http.MethodGet, NameRoute(name), nil, &n)
	return n, err
}

// ChangeName makes or changes a name. Doing so twice is the same as once.
func ChangeName(ctx context.Context, provider web.Peer, name string, change NameChange) (n Name, err error) {
	err = provider.Call(ctx, http.MethodPut, NameRoute(name), change, &n)
	return n, err
}

// ListNames returns all of a provider's names, in order.
func ListNames(ctx context.Context, provider web.Peer) ([]Name, error) {
	names := []Name{}
	for after := ""; ; {
		var page struct {
			Names []Name
			Next  string
		}
		if err := provider.Call(ctx, http.MethodGet, namesRoute+"?after="+after, nil, &page); err != nil {
			return nil, err
		}
		if names, after = append(names, page.Names...), page.Next; after == "" {
			return names, nil
		}
	}
}

// AwaitName returns a name once it has switched to an order.
func AwaitName(ctx context.Context, provider web.Peer, name string, order common.Hash) (Name, error) {
	for {
		n, err := ReadName(ctx, provider, name)
		switch {
		case ctx.Err() != nil:
			return n, fmt.Errorf("the name %s has not switched to the order %s yet, and will by itself: %w", name, order, context.Cause(ctx))
		case err != nil || n.Current.Order == order:
			return n, err
		case n.Newest().Order != order:
			return n, fmt.Errorf("the name %s was meanwhile pointed at the order %s", name, n.Newest().Order)
		}
		select {
		case <-ctx.Done():
		case <-time.After(200 * time.Millisecond):
		}
	}
}
