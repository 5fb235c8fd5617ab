package trace

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

// The positions of the roles in what columns returns.
const (
	timeRole = iota
	userRole
	contentRole
	sizeRole
	methodRole
	statusRole
	dateRole
)

func columns(o Options) []table.Column {
	return []table.Column{
		timeRole: {Role: "time", Given: o.Time, Required: true, Numeric: true, Units: []string{"s", "sec", "seconds", "ms", "us", "ns", "utc"}, Names: strings.Fields(
			"timestamp datetime time ts timeiso8601 timelocal edgestarttimestamp startutc eventtime unixtime epoch msec date createdat when t")},
		userRole: {Role: "user", Given: o.User, Names: strings.Fields(
			"user userid client clientid clientip remoteaddr remoteip clienthost cip ip ipaddress terminal viewer device deviceid uid")},
		contentRole: {Role: "content", Given: o.Content, Required: true, Names: strings.Fields(
			"content contentid cid item itemid movieid movie object objectid objid url requesturi clientrequesturi uri csuristem requestpath path request " +
				"file filename video videoid resource asset key name id")},
		sizeRole: {Role: "size", Given: o.Size, Numeric: true, Units: table.SizeUnits, Names: strings.Fields(
			"size bytes objectsize objsize filesize contentsize bodybytessent contentlength responsesize responsebytes edgeresponsebytes " +
				"downstreamcontentsize bytessent scbytes length")},
		methodRole: {Role: "method", Names: strings.Fields("method requestmethod httpmethod clientrequestmethod csmethod verb")},
		statusRole: {Role: "status", Names: strings.Fields("status statuscode httpstatus edgeresponsestatus downstreamstatus scstatus")},
		dateRole:   {Role: "date", Names: []string{"date"}},
	}
}

// named returns a format whose fields were found by name.
func named(name string, wanted []table.Column, matches []table.Match) format {
	var used []string
	for role, match := range matches {
		if match.Position != table.Missing {
			used = append(used, fmt.Sprintf("%s from %s", wanted[role].Role, table.Quote(match.Name)))
		}
	}
	return format{
		name: name, hasUsers: matches[userRole].Position != table.Missing, hasSizes: matches[sizeRole].Position != table.Missing,
		timeColumn: matches[timeRole], sizeUnit: matches[sizeRole].Unit, notes: []string{"read " + strings.Join(used, ", ")},
	}
}

func recordOf(cells []string) record {
	rec := record{cells[timeRole], cells[userRole], cells[contentRole], cells[sizeRole], cells[methodRole], cells[statusRole]}
	// A time of day has its date in a column of its own.
	if colon := strings.IndexByte(rec.time, ':'); colon > 0 && colon <= 2 && cells[dateRole] != "" {
		rec.time = cells[dateRole] + " " + rec.time
	}
	return rec
}

func delimited(lines *table.Lines, o Options) (format, error) {
	name := "delimited text"
	if cmp.Or(o.Time, o.User, o.Content, o.Size) == "" && isMovieLens(lines.Head()) {
		name, o.User, o.Content, o.Time = "MovieLens ratings", "1", "2", "4"
	}
	wanted := columns(o)
	reader, err := table.NewReader(lines, wanted, o.Decimal)
	if err != nil {
		return format{}, fmt.Errorf("this is not an access log or JSON lines, and as a table: %w", err)
	}
	f := named(name, wanted, reader.Matches)
	f.numbers = reader.Numbers
	f.next = func() (record, bool, error) {
		cells, ok, err := reader.Next()
		if !ok || err != nil {
			return record{}, ok, err
		}
		return recordOf(cells), true, nil
	}
	return f, nil
}

// isMovieLens knows the two layouts that have no header, u.data and ratings.dat: user, item, rating and
// time, separated by tabs or by double colons.
func isMovieLens(head []string) bool {
	for _, line := range head {
		for _, separator := range table.Separators {
			cells := slices.DeleteFunc(table.Split(line, separator), func(cell string) bool { return cell == "" })
			if _, err := table.Locate(columns(Options{}), cells); err == nil {
				return false
			}
			if len(cells) == 4 && isRating(cells) {
				return true
			}
		}
	}
	return false
}

func isRating(cells []string) bool {
	var figures [4]float64
	for i, cell := range cells {
		var err error
		if figures[i], err = (table.Numbers{}).Float(cell); err != nil && !errors.Is(err, table.ErrAmbiguous) {
			return false
		}
	}
	// A user is too small to be a time, and the first ratings are from 1995.
	return figures[0] < 1e8 && figures[2] >= 0 && figures[2] <= 5 && figures[3] >= 7e8
}
