package names

import (
	"cmp"
	"context"
	"crypto/rand"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
)

const tagLength = 12

// Request makes or changes a name. What it leaves out stays as it is.
type Request struct {
	// Order is the one to point at. Filename is what its content is called, if that is a lone file.
	Order    common.Hash `json:"order"`
	Filename string      `json:"filename"`
	// Slots is the order's whole term, of which some may have passed. Renewals last as long.
	Slots uint32    `json:"slots"`
	Hosts *[]string `json:"hosts"`
	// RenewBudget replaces what renewals may lock from now on.
	RenewBudget *money.Written `json:"renew_budget"`
	DailyBudget *money.Written `json:"daily_budget"`
	// DefaultDailyBudget takes a daily budget back.
	DefaultDailyBudget bool `json:"default_daily_budget"`
}

func malformed(format string, args ...any) error {
	return problem.New(http.StatusBadRequest, "malformed-name", format, args...)
}

// PutName makes a name, points it at another order, or changes its settings.
func (r *Registry) PutName(c *gin.Context) (any, error) {
	name := c.Param("name")
	if err := protocol.CheckName(name); err != nil {
		return nil, malformed("%s", err)
	}
	var request Request
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	var version Version
	if request.Order != (common.Hash{}) {
		var err error
		if version, err = r.versionOf(c.Request.Context(), request); err != nil {
			return nil, err
		}
	}
	return r.answer(r.change(name, func(n *Name) error {
		switch {
		case n.Removed && version.Manifest == "":
			return malformed(`a new name needs an "order" to point at`)
		case n.Removed:
			version.Number = 1
			*n = Name{Name: name, Secret: protocol.RandomHash(), Market: r.Market.Contracts.Vault, Current: version, Numbered: 1, Ending: n.Ending, RenewBudget: r.RenewBudget}
		case version.Manifest != "":
			n.point(version)
		}
		if err := r.set(n, request); err != nil {
			return err
		}
		r.step(r.Market.Head(), n)
		return nil
	}))
}

// point makes a version the next, unless the name has its order already.
func (n *Name) point(v Version) {
	if n.Next != nil && n.Next.Order == v.Order {
		return
	}
	if n.dropNext(); n.Current.Order == v.Order {
		n.Current.Filename = cmp.Or(v.Filename, n.Current.Filename)
		return
	}
	if v.Manifest == n.Current.Manifest && v.Terms.Public == n.Current.Terms.Public {
		v.Number, v.Tag = n.Current.Number, n.Current.Tag
	} else {
		n.Numbered++
		v.Number = n.Numbered
	}
	n.Next = &v
}

func (r *Registry) set(n *Name, request Request) (err error) {
	if request.Hosts != nil {
		if n.Hosts, err = r.checkHosts(n.Name, *request.Hosts); err != nil {
			return err
		}
	}
	if request.RenewBudget != nil {
		n.Renewals = nil
		if n.RenewBudget, err = r.amount("renew_budget", request.RenewBudget); err != nil {
			return err
		}
	}
	if request.DefaultDailyBudget {
		n.DailyBudget = nil
	}
	if request.DailyBudget != nil {
		n.DailyBudget = new(money.Amount)
		*n.DailyBudget, err = r.amount("daily_budget", request.DailyBudget)
	}
	return err
}

func (r *Registry) amount(field string, written *money.Written) (money.Amount, error) {
	amount, err := written.In(r.Market.Unit())
	switch {
	case err != nil:
		return amount, malformed("%q: %s", field, err)
	case money.MaxTerm.Less(amount):
		return amount, malformed("%q is more than the contracts can hold, which is %s", field, r.Market.Unit().Exact(money.MaxTerm))
	}
	return amount, nil
}

// versionOf checks the order that a request names.
func (r *Registry) versionOf(ctx context.Context, request Request) (Version, error) {
	order, entry, err := r.Orders.WithContent(request.Order)
	switch {
	case err != nil:
		return Version{}, err
	case entry.Withdrawn:
		return Version{}, problem.New(http.StatusGone, "content-withdrawn", "the content %s was withdrawn", entry.Catalogue.Content)
	case order.Closed || order.LastSlot < r.Market.Slot():
		return Version{}, problem.New(http.StatusConflict, "order-ended", "the order has ended, or is closing")
	}
	funded := order.Budgets.Plus(order.Reserved).Plus(order.Paid)
	v := Version{Tag: strings.ToLower(rand.Text()[:tagLength]), CID: entry.Catalogue.Content.String(), Manifest: order.Manifest, Since: r.Market.Now().UTC(),
		Order: order.ID, Terms: order.Terms, Slots: max(uint32(order.LastSlot-r.Market.Slot()), request.Slots, leastSlots),
		Budgets: orders.Budgets{Rent: funded[protocol.Holding], Delivery: funded[protocol.Task]}}
	if top, _ := entry.Catalogue.Lookup(""); top == catalogue.Folder {
		_, v.Warnings, err = r.ReadRules(ctx, entry)
		return v, err
	}
	if v.Filename = cmp.Or(request.Filename, entry.Name); v.Filename != "" && (dag.CheckPath(v.Filename) != nil || strings.Contains(v.Filename, "/")) {
		return v, malformed(`"filename" must be a file's name without a folder, not %.100q`, v.Filename)
	}
	return v, nil
}

// PostRollback returns a name to an earlier version at once. Unless that version's order is still open, the
// service opens another on the same terms, and serves the version itself until edges have it.
func (r *Registry) PostRollback(c *gin.Context) (any, error) {
	var request struct {
		Version int `json:"version"`
	}
	if c.Request.ContentLength != 0 {
		if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
			return nil, err
		}
	}
	return r.answer(r.change(c.Param("name"), func(n *Name) error {
		if n.Removed {
			return Unknown(n.Name)
		}
		// Asked again for the version that it has, a name only forgets the one that it was about to take.
		if request.Version == n.Current.Number || request.Version == 0 && n.Next != nil && n.Next.Number != n.Current.Number {
			n.dropNext()
			return nil
		}
		v, found := n.earlier(request.Version)
		if !found {
			return problem.New(http.StatusNotFound, "unknown-version", `the name %s has no such earlier version; "edgepact names" lists those that it keeps, which are the last %d`, n.Name, keptVersions)
		}
		if entry, stored := r.Library.ByManifest(v.Manifest); !stored || entry.Withdrawn {
			return problem.New(http.StatusGone, "content-withdrawn", "the content of version %d was withdrawn", v.Number)
		}
		if !r.stillOpen(n, v) && v.Slots > 0 {
			v = r.reorder(v, v.Budgets)
		}
		n.dropNext()
		n.promote(v, r.Market.Now())
		return nil
	}))
}

func (r *Registry) stillOpen(n *Name, v Version) bool {
	order, opened := r.Market.Head().Orders[v.Order]
	return opened && !order.Closed && order.LastSlot > r.Market.Slot()+renewalLead &&
		!slices.ContainsFunc(n.Ending, func(e ending) bool { return e.Closing && e.Order == v.Order })
}

// earlier returns the version with that number, or for zero the newest that is older than the current one.
func (n *Name) earlier(number int) (best Version, found bool) {
	for _, v := range n.Earlier {
		if v.Number == number || number == 0 && v.Number < n.Current.Number && v.Number > best.Number {
			best, found = v, true
		}
	}
	return best, found
}

// DeleteName stops serving a name at once, and has its orders closed. Its content stays.
func (r *Registry) DeleteName(c *gin.Context) (any, error) {
	_, err := r.change(c.Param("name"), func(n *Name) error {
		if n.Removed {
			return Unknown(n.Name)
		}
		n.dropNext()
		n.leave(n.Current, time.Time{})
		*n = Name{Name: n.Name, Market: n.Market, Ending: slices.Clip(n.Ending), Removed: true}
		return nil
	})
	return struct{}{}, err
}
