package trace

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

// usualNames are what files call each role, the likeliest first, in lower case without punctuation. Azure's exports add "_s" to a name.
var usualNames = [roleCount]string{
	timeRole: `timestamp datetime time ts timeiso8601 timelocal edgestarttimestamp startutc eventtime unixtime epoch msec starttime timestart reqtimesec
		timegenerated timemicros requestdatetime clocktime date createdat when t`,
	userRole: `user userid client clientid terminal viewer device deviceid uid xforwardedfor httpxforwardedfor forwardedfor`,
	addressRole: `clientip remoteaddr remoteip clienthost cip csip cliip ip ipaddress clientaddr clientaddress remoteaddress remotehost remote sourceip srcip
		downstreamremoteaddress clientips`,
	contentRole: `content contentid cid item itemid movieid movie object objectid objid urloriginal url requesturi requesturl clientrequesturi uri csuri csuristem
		requestpath clientrequestpath reqpath urlpath path request requestline requesturis video videoid asset lbn ` + vagueNames,
	objectSizeRole: `objectsize objsize filesize contentrange senthttpcontentrange`,
	sizeRole: `size bytes contentsize bodybytessent contentlength responsesize responsebytes responsebodysize responsebodybytes httpresponsebodybytes
		edgeresponsebodybytes edgeresponsebytes downstreamcontentsize bytessent sentbytes bytesout bodybytes respbytes scbytes responsebytess length`,
	methodRole: `method requestmethod httpmethod clientrequestmethod csmethod reqmethod verb`,
	statusRole: `status statuscode httpstatus httpstatuscode responsestatus responsecode responsestatuscode httpresponsestatuscode httpcode edgeresponsestatus
		downstreamstatus elbstatuscode scstatus code response`,
	dateRole: `date`,
	hostRole: `xhostheader cshost httphost requesthost clientrequesthost reqhost hostheader authority vhost virtualhost urldomain host servername domain
		domainname site hostname`,
	queryRole: `query querystring csuriquery uriquery urlquery requestquery querystr queryparams args qs`,
}

// vagueNames name the content in a plain table, and something else in most logs.
const vagueNames = "file filename resource key name id"

// Within some objects a field means what it would at the top. Others are about the request or the response, and so vouch for some roles only:
// request.size is not the size of what was sent.
var (
	plainParents    = strings.Fields("http properties jsonpayload payload data doc fields attributes _source record json event message access nginx apache")
	requestParents  = strings.Fields("request req httprequest url headers client")
	responseParents = strings.Fields("response res resp httpresponse body")
)

func parentsOf(role int) []string {
	switch role {
	case timeRole, dateRole:
		return plainParents
	case sizeRole, objectSizeRole:
		return slices.Concat(plainParents, responseParents)
	case statusRole:
		return slices.Concat(plainParents, responseParents, requestParents)
	}
	return slices.Concat(plainParents, requestParents)
}

func columns(o Options) []table.Column {
	wanted := make([]table.Column, roleCount)
	for role, given := range o.given() {
		c := table.Column{Role: roles[role], Given: given, Names: strings.Fields(usualNames[role]), Parents: parentsOf(role)}
		switch role {
		case timeRole:
			c.Required, c.Numeric, c.Units = true, true, []string{"s", "sec", "seconds", "ms", "us", "ns", "utc"}
		case contentRole:
			c.Required = true
		case sizeRole, objectSizeRole:
			c.Numeric, c.Units = true, table.SizeUnits
		case addressRole:
			c.Role = roles[userRole]
		}
		if given == None {
			c.Given, c.Names = "", nil
		}
		wanted[role] = c
	}
	return wanted
}

// sample is a file's named fields, and the values that they have in its first lines.
type sample struct {
	names  []string
	values [][]string
}

// sampleOf leaves out the values that are empty or a dash.
func sampleOf(names []string, rows [][]string) sample {
	s := sample{names, make([][]string, len(names))}
	for _, row := range rows {
		for at, cell := range row[:min(len(row), len(names))] {
			if cell != "" && cell != "-" {
				s.values[at] = append(s.values[at], cell)
			}
		}
	}
	return s
}

func (s sample) all(at int, test func(string) bool) bool {
	return len(s.values[at]) > 0 && !slices.ContainsFunc(s.values[at], func(value string) bool { return !test(value) })
}

func (s sample) distinct(at int) int {
	return len(slices.Compact(slices.Sorted(slices.Values(s.values[at]))))
}

var (
	logFile        = regexp.MustCompile(`^/var/log/|(access|nginx|apache|http)[^/]*[._]log(\.\d+)?$`)
	pathOrURL      = regexp.MustCompile(`^([A-Z]+ )?(/|https?://)`)
	usualStatus    = regexp.MustCompile(`^(101|20[0-46]|30[1-478]|4[01]\d|42[29]|444|451|499|50[0-4]|52\d)$`)
	statusLike     = regexp.MustCompile(`(?i)status|code|result|resp|^(rc|sc|st)$`)
	sizeLike       = regexp.MustCompile(`(?i)bytes|size|octets|len(gth)?\b`)
	notWhatWentOut = regexp.MustCompile(`(?i)req|rec(ei)?v|read|upstream|origin|header|^cs|[_.]in$`)
	notThePath     = regexp.MustCompile(`(?i)refer|origin|upstream|log|source`)
)

// disproves reports whether a field's values show that it does not have the role which its name suggests.
func (s sample) disproves(role, at int) bool {
	switch role {
	case contentRole:
		return s.all(at, logFile.MatchString) && s.distinct(at) <= 2
	case statusRole:
		return s.all(at, func(value string) bool { return !isStatus(value) })
	case methodRole:
		return s.all(at, func(value string) bool { return !isMethod(value) })
	}
	return false
}

// isStatus is also true of a status that a spreadsheet has rewritten.
func isStatus(text string) bool {
	whole, err := identifier(text, table.Numbers{})
	return err == nil && statusOf(whole) != ""
}

// locate finds the roles by their names, and then checks that against the values. It stops where a guess is not safe.
func (s sample) locate(wanted []table.Column, o Options) ([]table.Match, error) {
	names, given := slices.Clone(s.names), o.given()
	for {
		matches, err := table.Locate(wanted, names)
		if err != nil {
			return nil, err
		}
		wrong := -1
		for role, match := range matches {
			if given[role] == "" && match.Position != table.Missing && s.disproves(role, match.Position) {
				wrong = match.Position
			}
		}
		if wrong < 0 {
			r := review{s, names, matches, given}
			r.method()
			return matches, cmp.Or(r.content(), r.status(), r.size(), r.host())
		}
		names[wrong] = ""
	}
}

// review looks at what the names left open.
type review struct {
	sample
	// usable is the names, without those that were disproved.
	usable  []string
	matches []table.Match
	given   [roleCount]string
}

// candidates returns the fields without a role that pass a test, if the role is open.
func (r review) candidates(role int, test func(at int) bool) (found []int) {
	for at, name := range r.usable {
		taken := slices.ContainsFunc(r.matches, func(m table.Match) bool { return m.Position == at })
		if r.given[role] == "" && name != "" && !taken && test(at) {
			found = append(found, at)
		}
	}
	return found
}

func (r review) lacks(role int) bool { return r.matches[role].Position == table.Missing }

func (r review) ask(role, at int) error {
	name := r.names[at]
	return fmt.Errorf("the %[1]s is %[2]w: if %[3]s, with values such as %[4]s, gives it, say --%[1]s-column %[5]q, and else name another or say --%[1]s-column %[6]s",
		roles[role], table.ErrAmbiguous, table.Quote(name), table.Quote(r.values[at][0]), strings.TrimPrefix(name, unnamed), None)
}

func (r review) content() error {
	match := r.matches[contentRole]
	last := strings.ToLower(match.Name[strings.LastIndexByte(match.Name, '.')+1:])
	if !slices.Contains(strings.Fields(vagueNames), last) || r.all(match.Position, pathOrURL.MatchString) || r.given[contentRole] != "" {
		return nil
	}
	paths := r.candidates(contentRole, func(at int) bool { return r.all(at, pathOrURL.MatchString) && !notThePath.MatchString(r.names[at]) })
	if len(paths) > 0 {
		return fmt.Errorf("the content is %w, since %q has the name for it and %q the values: choose with --content-column", table.ErrAmbiguous, match.Name, r.names[paths[0]])
	}
	if last != match.Name && strings.Contains(match.Name, ".") {
		return fmt.Errorf("the content is %w, since %q may be anything: choose with --content-column", table.ErrAmbiguous, match.Name)
	}
	return nil
}

func (r review) method() {
	if found := r.candidates(methodRole, func(at int) bool { return r.all(at, isMethod) }); r.lacks(methodRole) && len(found) > 0 {
		r.matches[methodRole] = table.Match{Position: found[0], Name: r.names[found[0]]}
	}
}

func (r review) status() error {
	found := r.candidates(statusRole, func(at int) bool {
		return r.all(at, func(value string) bool { return usualStatus.MatchString(statusOf(value)) || value == "0" }) &&
			slices.ContainsFunc(r.values[at], func(value string) bool { return statusOf(value) == "200" || statusOf(value) == "206" })
	})
	switch {
	case !r.lacks(statusRole) || len(found) == 0:
		return nil
	case len(found) > 1 || !statusLike.MatchString(r.names[found[0]]):
		return r.ask(statusRole, found[0])
	}
	r.matches[statusRole] = table.Match{Position: found[0], Name: r.names[found[0]]}
	return nil
}

func (r review) size() error {
	found := r.candidates(sizeRole, func(at int) bool {
		return sizeLike.MatchString(r.names[at]) && !notWhatWentOut.MatchString(r.names[at]) && r.all(at, isDigits)
	})
	if r.lacks(sizeRole) && r.lacks(objectSizeRole) && len(found) > 0 {
		return r.ask(sizeRole, found[0])
	}
	return nil
}

// host doubts the names that logs also use for the client, or for the machine that wrote the line.
func (r review) host() error {
	const manyHosts = 10
	match := r.matches[hostRole]
	if name := strings.ToLower(match.Name); r.given[hostRole] != "" || name != "host" && name != "hostname" {
		return nil
	}
	at, anonymous := match.Position, r.lacks(userRole) && r.lacks(addressRole) && r.given[userRole] == ""
	switch {
	case anonymous && r.all(at, isAddress):
		r.matches[addressRole], r.matches[hostRole] = match, table.Match{Position: table.Missing}
	case r.distinct(at) < 2:
	case r.all(at, isAddress), r.all(at, func(value string) bool { return !strings.Contains(value, ".") }), anonymous && r.distinct(at) > manyHosts:
		return r.ask(hostRole, at)
	}
	return nil
}

// unnamed goes before the position of a column in a file without a header.
const unnamed = "column "

func positionNames(count int) (names []string) {
	for at := range count {
		names = append(names, unnamed+strconv.Itoa(at+1))
	}
	return names
}

// named returns a format whose fields were found by name.
func named(name string, matches []table.Match) format {
	var used []string
	for role, match := range matches {
		if match.Position != table.Missing {
			used = append(used, fmt.Sprintf("%s from %s", roles[role], table.Quote(match.Name)))
		}
	}
	return format{
		name: name, hasSizes: matches[sizeRole].Position != table.Missing || matches[objectSizeRole].Position != table.Missing, timeColumn: matches[timeRole],
		sizeUnit: matches[sizeRole].Unit, objectSizeUnit: matches[objectSizeRole].Unit, notes: []string{"read " + strings.Join(used, ", ")},
	}
}
