package protocol

import (
	"errors"
	"fmt"
	"math"
	"net/netip"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/proof"
)

// No contract takes a link. What pays for one is a receipt that the provider signs: see LinkGrant.
var linkType = textHash("Link(bytes32 order,address edge,address agent,uint32 item,uint64 bytes,uint64 nonce,uint64 expiry)")

const (
	// BeaconRoute is an edge's. It answers a GET with a Beacon, after BeaconWait if the query has "wait".
	BeaconRoute = "/market/v1/beacon"
	// LinkUsesRoute is a provider's: LinkReport → LinkStatement.
	LinkUsesRoute = "/market/v1/link-uses"
	// ReturnRoute is where an edge sends a viewer whose link it cannot serve, with the file's path and the link.
	ReturnRoute = "/cdn/-/"
	// StandInRoute is a provider's. Below it are an edge's routes for files and outlines, for a terminal that no edge serves.
	StandInRoute = "/cdn/_"
	// LinkParameter is the name of a link in a query.
	LinkParameter = "link"
)

// The limits of links and beacons.
const (
	BeaconWait = 2 * time.Second
	// MaxServes is how many networks an edge may declare.
	MaxServes = 1024
	// MaxLinkUses is the most links that an edge serves beyond a provider's statements, and so the most in a report.
	MaxLinkUses = 4096
	// MaxCandidates is how many edges a terminal is given to measure.
	MaxCandidates = 8
)

// Link lets anybody fetch one item of an order from one edge until Expiry, in Unix seconds. The provider
// pays for at most Bytes of it. Agent is the key that signs.
type Link struct {
	Order         common.Hash
	Edge, Agent   common.Address
	Item          uint32
	Bytes         uint64
	Nonce, Expiry uint64
}

// Hash implements Message.
func (l Link) Hash() common.Hash {
	return hashWords(linkType, l.Order, address(l.Edge), address(l.Agent), number(l.Item), number(l.Bytes), number(l.Nonce), number(l.Expiry))
}

// ReadLink decodes a link, and checks that the key which it names has signed it.
func (d SigningDomain) ReadLink(text string) (Link, error) {
	signed, err := DecodeHeader[Link](text)
	if err != nil {
		return signed.Message, err
	}
	// A second spelling would be counted as a second link.
	if EncodeHeader(signed) != text {
		return signed.Message, errors.New("its signature is not in the usual form")
	}
	return signed.Message, d.Verify(signed.Message.Agent, signed.Message, signed.Signature)
}

// LinkGrant returns the grant under which a task's links are paid. Its terminal is the provider's own key, so
// the provider's running statement is a receipt like any other, in every market. It has expired, and so opens nothing.
func LinkGrant(task Pact) Grant {
	id := task.Hash()
	return Grant{Task: id, Terminal: task.ProviderAgent, MaxBytes: math.MaxUint64, MaxRequests: math.MaxUint32, Nonce: id}
}

// LinkReport asks a provider to add what an edge has sent under links to the statement of a task. The
// edge repeats a report under the same Batch until it is answered, and the provider counts it once.
type LinkReport struct {
	Task  common.Hash `json:"task"`
	Batch common.Hash `json:"batch"`
	Uses  []LinkUse   `json:"uses"`
}

// LinkUse is what was sent under one link since the last report. First counts it as a request too.
type LinkUse struct {
	Link  string `json:"link"`
	Bytes uint64 `json:"bytes"`
	First bool   `json:"first,omitempty"`
}

// LinkStatement is a provider's running total for the links of a task, with all that the escrow would ask for.
type LinkStatement struct {
	Delivery
	Opening proof.Opening `json:"opening"`
	// Spent has the numbers of the report's uses whose links pay for nothing more.
	Spent []int `json:"spent,omitempty"`
}

// Beacon is what an edge says of itself to providers. All of it is a claim.
type Beacon struct {
	Serves   []netip.Prefix `json:"serves,omitempty"`
	Location *Place         `json:"location,omitempty"`
	// Responses is how many it is sending.
	Responses int64 `json:"responses"`
	// Refusing has the orders whose links it has lately had to send back.
	Refusing []common.Hash `json:"refusing,omitempty"`
}

// Check refuses what no edge may declare.
func (b Beacon) Check() error {
	switch at := b.Location; {
	case len(b.Serves) > MaxServes:
		return fmt.Errorf("an edge may serve at most %d networks", MaxServes)
	case slices.ContainsFunc(b.Serves, func(network netip.Prefix) bool { return !network.IsValid() }):
		return errors.New("a network that the edge serves is not valid")
	case at != nil && !(math.Abs(at.Latitude) <= 90 && math.Abs(at.Longitude) <= 180):
		return errors.New("a latitude is from -90 to 90, and a longitude from -180 to 180")
	}
	return nil
}

// Place is a point on the earth, in degrees north and east.
type Place struct {
	Latitude  float64 `json:"latitude"`
	Longitude float64 `json:"longitude"`
}

// ParsePlace reads "LAT,LON".
func ParsePlace(text string) (*Place, error) {
	north, east, _ := strings.Cut(text, ",")
	latitude, latitudeErr := strconv.ParseFloat(strings.TrimSpace(north), 64)
	longitude, longitudeErr := strconv.ParseFloat(strings.TrimSpace(east), 64)
	if latitudeErr != nil || longitudeErr != nil {
		return nil, fmt.Errorf("%.60q is not a latitude and a longitude in degrees, such as 48.85,2.35", text)
	}
	place := &Place{latitude, longitude}
	return place, Beacon{Location: place}.Check()
}

var namePattern = regexp.MustCompile(`^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$`)

// CheckName refuses what could not be a label in a host's name.
func CheckName(name string) error {
	if !namePattern.MatchString(name) {
		return fmt.Errorf("the name %.100q must be 1 to 63 small letters, digits and inner hyphens", name)
	}
	return nil
}

// Candidate is an edge that a terminal may measure.
type Candidate struct {
	Edge common.Address `json:"edge"`
	URL  string         `json:"url"`
}

// Delay is the round trip that a terminal has measured to an edge.
type Delay struct {
	Edge   common.Address `json:"edge"`
	Micros uint32         `json:"micros"`
}

// Slower reports whether a round trip is longer than another by more than chance would make it.
func Slower(a, b time.Duration) bool { return a > b+b/2+20*time.Millisecond }
