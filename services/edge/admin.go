package edge

import (
	"maps"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/catalogue"
	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/forecast"
	"github.com/edgepact/edgepact/internal/ledger"
	"github.com/edgepact/edgepact/internal/money"
	"github.com/edgepact/edgepact/internal/party"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

var drainingKey = []byte("draining")

type statusJSON struct {
	Wallet common.Address `json:"wallet"`
	Agent  common.Address `json:"agent"`
	URL    string         `json:"url"`
	Health party.Health   `json:"health"`
	ledger.Account
	Unsettled money.Amount `json:"unsettled"`
	Stored    uint64       `json:"stored"`
	Capacity  uint64       `json:"capacity"`
	Draining  bool         `json:"draining"`
	Enrolled  bool         `json:"enrolled"`
	// Domain is the coordinator of the edge's domain. PlannedSlot is the last slot with a plan, which is the coordinator's if Coordinated.
	Domain      common.Address   `json:"domain,omitzero"`
	PlannedSlot protocol.Slot    `json:"planned_slot"`
	Coordinated bool             `json:"coordinated"`
	Forecast    forecast.Status  `json:"forecast"`
	Orders      []orderJSON      `json:"orders"`
	Obligations []obligationJSON `json:"obligations"`
}

type orderJSON struct {
	ID       common.Hash    `json:"id"`
	Provider common.Address `json:"provider"`
	CID      string         `json:"cid,omitempty"`
	// Declined says why the edge takes no work from the order.
	Declined string `json:"declined,omitempty"`
}

// obligationJSON is a pact, a trade or a bond that could still earn or lose money.
type obligationJSON struct {
	ID         common.Hash   `json:"id"`
	Kind       string        `json:"kind"`
	Order      common.Hash   `json:"order"`
	Slot       protocol.Slot `json:"slot"`
	Worth      money.Amount  `json:"worth"`
	Deposit    money.Amount  `json:"deposit"`
	Registered bool          `json:"registered"`
	Deadline   time.Time     `json:"deadline"`
}

func (e *edge) adminRoutes() http.Handler {
	mux := http.NewServeMux()
	handle := func(pattern string, answer func(*http.Request) (any, error)) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			var result any
			err := web.CheckToken(w, r, e.Token)
			if err == nil {
				result, err = answer(r)
			}
			if err != nil {
				e.Fail(w, r, err)
				return
			}
			web.WriteJSON(w, http.StatusOK, result)
		})
	}
	handle("GET /v1/status", func(*http.Request) (any, error) { return e.status(), nil })
	handle("GET /v1/items/{ref...}", e.explain)
	handle("GET /v1/orders/{id}/files", e.listFiles)
	handle("GET /v1/neighbours", e.listNeighbours)
	handle("PUT /v1/drain", func(*http.Request) (any, error) { return e.setDraining(true) })
	handle("DELETE /v1/drain", func(*http.Request) (any, error) { return e.setDraining(false) })
	e.addCommonRoutes(mux)
	return mux
}

func (e *edge) status() statusJSON {
	head, deals := e.Head(), e.deals.all()
	self, enrolled := head.Edges[e.Wallet]
	status := statusJSON{
		Wallet: e.Wallet, Agent: e.Agent, URL: e.URL, Health: e.Health(), Account: head.Accounts[e.Wallet], Unsettled: e.book.unsettledValue(),
		Stored: e.store.Used(), Capacity: e.config.Capacity, Draining: e.draining.Load(), Enrolled: enrolled && !self.Resigned,
		Forecast: e.planner.Forecast(), Orders: []orderJSON{}, Obligations: e.obligations(),
	}
	status.Domain = head.DomainOf[e.Wallet]
	e.plans.mu.Lock()
	status.PlannedSlot, status.Coordinated = e.plans.slot, e.plans.coordinated
	e.plans.mu.Unlock()
	for _, id := range slices.SortedFunc(maps.Keys(deals), common.Hash.Cmp) {
		d := deals[id]
		order := orderJSON{ID: id, Provider: d.Provider, Declined: d.Fault}
		if d.catalogue != nil {
			order.CID = d.catalogue.Content.String()
		}
		if e.refuses(d) {
			order.Declined = "the operator refuses it"
		} else if err := e.canTakeOn(d, e.Slot(), money.Amount{}); err != nil && d.Fault == "" {
			order.Declined = err.Error()
		}
		status.Orders = append(status.Orders, order)
	}
	return status
}

// obligations leaves out a task that ended with nothing to claim and is not on chain.
func (e *edge) obligations() []obligationJSON {
	obligations, head := []obligationJSON{}, e.Head()
	for _, en := range e.book.all() {
		pact, registered := head.Pacts[en.ID]
		deadline := e.Market.Deadline(en.Pact.Slot)
		if !registered {
			deadline = e.Market.RegistrationDeadline(en.Pact.Slot)
		}
		if !pact.Closed() && (registered || !en.idle() || !en.sealed()) && (registered || time.Now().Before(deadline)) {
			obligations = append(obligations, obligationJSON{en.ID, en.Pact.Kind.String(), en.Pact.Order, en.Pact.Slot, en.worth, en.Pact.Deposit, registered, deadline.UTC()})
		}
	}
	if bond, bonded := head.Bonds[e.Wallet]; bonded && e.draining.Load() {
		obligations = append(obligations, obligationJSON{Kind: "bond", Deposit: bond.Amount, Registered: true, Deadline: e.Market.Start(protocol.Slot(bond.LastPeriod+2) * protocol.PeriodSlots).UTC()})
	}
	return append(obligations, e.tradeObligations(head)...)
}

// explain says why an item is or is not held. It takes the item's own CID, or its content's and a path.
func (e *edge) explain(r *http.Request) (any, error) {
	id, path, err := dag.ParseRef(r.PathValue("ref"))
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	for _, d := range e.deals.current.Load().byContent[id] {
		if number, found := d.catalogue.Lookup(path); found && number != catalogue.Folder {
			id, path = d.catalogue.Items[number].CID, ""
		}
	}
	decision, known := e.planner.Explain(keyOf(id))
	if !known || path != "" {
		return nil, problem.New(http.StatusNotFound, "unknown-item",
			"the last plan did not consider this: it is empty, refused, could not be fetched, or is in no open order")
	}
	decision.Key = id.String()
	return struct {
		placement.Decision
		Why string `json:"why"`
	}{decision, decision.Reason.Describe()}, nil
}

func (e *edge) loadDraining() error {
	return e.Journal.Bytes("flags").View(drainingKey, func(value []byte) { e.draining.Store(value != nil) })
}

// setDraining lasts across restarts. A draining edge takes no new pact, finishes those it has, and resigns.
func (e *edge) setDraining(draining bool) (any, error) {
	change := e.Journal.Bytes("flags").Delete(drainingKey)
	if draining {
		change = e.Journal.Bytes("flags").Put(drainingKey, []byte{1})
	}
	e.committing.Lock()
	defer e.committing.Unlock()
	if err := e.Journal.Write(change); err != nil {
		return nil, err
	}
	e.draining.Store(draining)
	return e.status(), nil
}

func (e *edge) drained() bool { return e.draining.Load() && len(e.obligations()) == 0 }
