package netguard

import (
	"testing"

	"github.com/edgepact/edgepact/internal/rig/leaks"
)

func TestMain(m *testing.M) { leaks.Main(m) }
