package routing

import (
	"context"
	"fmt"
	"math"
	"net/netip"
	"os"
	"sync/atomic"
	"time"

	"github.com/oschwald/maxminddb-golang/v2"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// maxAtlasSize is several times that of the largest database of cities.
	maxAtlasSize = 2 << 30
	earthRadius  = 6371
)

// Atlas tells where addresses are, from a MaxMind-format database. The nil value knows no place.
type Atlas struct {
	path   string
	reader atomic.Pointer[maxminddb.Reader]
	// read is when the file was written that was tried last. It belongs to whoever calls Reload.
	read time.Time
}

// OpenAtlas reads a database, unless path is empty.
func OpenAtlas(path string) (*Atlas, error) {
	if path == "" {
		return nil, nil
	}
	a := &Atlas{path: path}
	return a, a.Reload(context.Background())
}

// Reload takes up the file if it has changed. The file is read whole, since one that is overwritten
// while it is mapped would crash the process.
func (a *Atlas) Reload(context.Context) error {
	if a == nil {
		return nil
	}
	info, err := os.Stat(a.path)
	switch {
	case err != nil:
		return fmt.Errorf("read --geoip: %w", err)
	case !info.Mode().IsRegular() || info.Size() > maxAtlasSize:
		return fmt.Errorf("--geoip %s is not a file of at most %d bytes", a.path, maxAtlasSize)
	case a.reader.Load() != nil && info.ModTime().Equal(a.read):
		return nil
	}
	a.read = info.ModTime()
	data, err := os.ReadFile(a.path)
	if err != nil {
		return fmt.Errorf("read --geoip: %w", err)
	}
	reader, err := maxminddb.OpenBytes(data)
	if err != nil {
		return fmt.Errorf("--geoip %s is not a MaxMind-format database, which is an unpacked .mmdb file: %w", a.path, err)
	}
	if !hasPlaces(reader) {
		return fmt.Errorf("--geoip %s is a %.60q database, which has no latitudes and longitudes: use one of cities", a.path, reader.Metadata.DatabaseType)
	}
	a.reader.Store(reader)
	return nil
}

func hasPlaces(reader *maxminddb.Reader) bool {
	const mostTried = 10_000
	tried := 0
	for result := range reader.Networks() {
		if tried++; placeIn(result) != nil || tried == mostTried {
			return tried < mostTried
		}
	}
	return false
}

// Locate returns nil for an address that the database does not place.
func (a *Atlas) Locate(address netip.Addr) *protocol.Place {
	if a == nil || !address.IsValid() {
		return nil
	}
	return placeIn(a.reader.Load().Lookup(address.Unmap()))
}

// placeIn reads MaxMind's and DB-IP's layout, and the flat one of other makers, in numbers or in text.
func placeIn(result maxminddb.Result) *protocol.Place {
	for _, within := range [][]any{{"location"}, nil} {
		var north, east any
		if result.DecodePath(&north, append(within, "latitude")...) == nil && result.DecodePath(&east, append(within, "longitude")...) == nil {
			if place, err := protocol.ParsePlace(fmt.Sprint(north, ",", east)); err == nil {
				return place
			}
		}
	}
	return nil
}

// kilometres returns the great-circle distance between two places.
func kilometres(a, b *protocol.Place) float64 {
	const radian = math.Pi / 180
	north, east := math.Sin((a.Latitude-b.Latitude)*radian/2), math.Sin((a.Longitude-b.Longitude)*radian/2)
	return 2 * earthRadius * math.Asin(min(1, math.Sqrt(north*north+math.Cos(a.Latitude*radian)*math.Cos(b.Latitude*radian)*east*east)))
}
