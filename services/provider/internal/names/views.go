package names

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/site"
)

// JSON is a name as the API shows it.
type JSON struct {
	Name string `json:"name"`
	// URL is the base of its links. SiteURL is the same at the top of a host, if it has one.
	URL     string   `json:"url"`
	SiteURL string   `json:"site_url,omitempty"`
	Hosts   []string `json:"hosts"`

	Current VersionJSON   `json:"current"`
	Next    *VersionJSON  `json:"next,omitempty"`
	Earlier []VersionJSON `json:"earlier"`

	RenewBudget money.Amount  `json:"renew_budget"`
	DailyBudget *money.Amount `json:"daily_budget,omitempty"`
	// LinksToday is the most that the links of its present day can cost.
	LinksToday money.Amount `json:"links_today"`
	Warnings   []string     `json:"warnings"`
}

// VersionJSON is one of a name's versions.
type VersionJSON struct {
	Number   int         `json:"number"`
	CID      string      `json:"cid"`
	Filename string      `json:"filename,omitempty"`
	Size     uint64      `json:"size"`
	Access   string      `json:"access"`
	Order    common.Hash `json:"order"`
	Since    time.Time   `json:"since"`
	// Open says whether the order is. A new one would last Slots, with these budgets.
	Open           bool         `json:"open"`
	Slots          uint32       `json:"slots"`
	RentBudget     money.Amount `json:"rent_budget"`
	DeliveryBudget money.Amount `json:"delivery_budget"`
}

// ListNames answers with a page of the names.
func (r *Registry) ListNames(c *gin.Context) (any, error) {
	names, next, err := web.Page(c.Request, r.All(), func(n *Name) string { return n.Name })
	described := make([]JSON, len(names))
	for i, n := range names {
		described[i] = r.describe(n)
	}
	return struct {
		Names []JSON `json:"names"`
		Next  string `json:"next,omitempty"`
	}{described, next}, err
}

// GetName answers with one name.
func (r *Registry) GetName(c *gin.Context) (any, error) {
	n := r.Get(c.Param("name"))
	if n == nil {
		return nil, Unknown(c.Param("name"))
	}
	return r.describe(n), nil
}

func (r *Registry) answer(n *Name, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	return r.describe(n), nil
}

func (r *Registry) describe(n *Name) JSON {
	described := JSON{Name: n.Name, URL: r.URL + Prefix + n.Name + "/", SiteURL: r.siteURL(n), Hosts: append([]string{}, n.Hosts...),
		Current: r.describeVersion(n, n.Current), Earlier: []VersionJSON{}, RenewBudget: n.RenewBudget, DailyBudget: n.DailyBudget, Warnings: r.warnings(n)}
	if n.Next != nil {
		described.Next = new(r.describeVersion(n, *n.Next))
	}
	for _, v := range n.Earlier {
		described.Earlier = append(described.Earlier, r.describeVersion(n, v))
	}
	described.LinksToday, _ = r.Links.Today(n.Name)
	return described
}

func (r *Registry) describeVersion(n *Name, v Version) VersionJSON {
	described := VersionJSON{v.Number, v.CID, v.Filename, v.Terms.Size, "subscribers", v.Order, v.Since.Truncate(time.Second), r.stillOpen(n, v), v.Slots, v.Budgets.Rent, v.Budgets.Delivery}
	if v.Terms.Public {
		described.Access = "public"
	}
	return described
}

func (r *Registry) warnings(n *Name) []string {
	newest, head := n.Current, r.Market.Head()
	if n.Next != nil {
		newest = *n.Next
	}
	warnings := append([]string{}, newest.Warnings...)
	if trouble, failed := r.troubles.Load(n.Name); failed {
		warnings = append(warnings, fmt.Sprint("the service cannot open or close its order: ", trouble))
	}
	if _, limited := r.Links.Today(n.Name); limited {
		warnings = append(warnings, "its links have reached their daily limit, so the provider serves what does not fit")
	}
	_, affordable := n.renewalBudgets()
	left := r.Market.Until(r.Market.Start(head.Orders[n.Current.Order].LastSlot + 1))
	switch entry, stored := r.Library.ByManifest(n.Current.Manifest); {
	case !stored || entry.Withdrawn:
		warnings = append(warnings, "its content was withdrawn")
	case n.Next != nil || n.Current.Opening != nil || affordable && r.renewable(head, n.Current):
	case left <= 0:
		warnings = append(warnings, "its order has ended, so the provider serves it without edges")
	case !r.renewable(head, n.Current):
		warnings = append(warnings, fmt.Sprintf("its order was closed, and ends in %s", units.FormatTerm(left)))
	case left < 3*r.Market.Window():
		warnings = append(warnings, fmt.Sprintf("its order ends in %s, and the provider then serves it without edges: a renew budget of %s would open the next",
			units.FormatTerm(left), r.Market.Unit().Exact(n.Current.Budgets.Rent.Plus(n.Current.Budgets.Delivery))))
	}
	return warnings
}

// ReadRules returns a folder's rules for redirects, and what is wrong with them.
func (r *Registry) ReadRules(ctx context.Context, entry library.Entry) (_ site.Rules, faults []string, _ error) {
	number, found := entry.Catalogue.Lookup(site.RulesFile)
	if !found || number < 0 {
		return nil, nil, nil
	}
	item := entry.Catalogue.Items[number]
	if item.Size > site.MaxRulesSize {
		return nil, []string{fmt.Sprintf("%s is skipped: it has more than %d bytes", site.RulesFile, site.MaxRulesSize)}, nil
	}
	var text strings.Builder
	err := r.Library.Copy(ctx, &text, item, 0, item.Size)
	rules, faults := site.ParseRules(text.String())
	return rules, faults, err
}
