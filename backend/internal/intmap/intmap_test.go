package intmap

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// Each version is made from earlier ones, so that Union and Diff meet shared subtrees.
func TestVersionsAgreeWithGoMaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		versions, models := []Map[int]{{}}, []map[int]int{{}}
		key := rapid.IntRange(0, 70)
		for range 60 {
			pick := rapid.IntRange(max(0, len(versions)-4), len(versions)-1)
			i, j, k := pick.Draw(t, "version"), pick.Draw(t, "other"), key.Draw(t, "key")
			m, model := versions[i], maps.Clone(models[i])
			switch rapid.IntRange(0, 4).Draw(t, "step") {
			case 0:
				m = m.Delete(k)
				delete(model, k)
			case 1:
				m = m.Union(versions[j], func(a, b int) int { return min(a, b) })
				for k, v := range models[j] {
					if old, ok := model[k]; !ok || v < old {
						model[k] = v
					}
				}
			default:
				model[k] = key.Draw(t, "value")
				m = m.Set(k, model[k])
			}
			require.Equal(t, model, maps.Collect(m.Diff(Map[int]{})))

			differing, greatest := map[int]int{}, -1
			for key, v := range model {
				if other, ok := models[j][key]; !ok || other != v {
					differing[key] = v
				}
				if key < k {
					greatest = max(greatest, key)
				}
			}
			require.Equal(t, differing, maps.Collect(m.Diff(versions[j])))
			found, _, ok := m.Below(k)
			require.Equal(t, greatest >= 0, ok)
			require.Equal(t, max(greatest, 0), found)
			_, has := model[k]
			require.Equal(t, has, m.Has(k))
			versions, models = append(versions, m), append(models, model)
		}
	})
}
