// Package hashing takes the MD5 of many files, or sections of one, as fast as
// the machine allows. One MD5 stream cannot be split, so the way depends on the
// sizes: small files are hashed plainly on every core, many larger ones side by
// side in the lanes of vector instructions, and a very large one on a core of
// its own while another core reads it.
package hashing

import (
	"context"
	"runtime"
	"sync"

	"github.com/klauspost/cpuid/v2"
	md5simd "github.com/minio/md5-simd"
	"golang.org/x/sync/errgroup"
)

const (
	// SmallSize is the size up to which a file is small: it is read in one piece,
	// and shares a batch with its small neighbours.
	SmallSize = 128 << 10
	// BatchSize bounds the bytes in a batch of small files.
	BatchSize  = 512 << 10
	batchFiles = 64

	lanesPerServer = 16
	maxServers     = 4 // these already outrun any disk
	// A lane is about a fifth as fast as a whole core.
	lanesToBeatACore = 5
	// With fewer, the waits for files to open and for the archive leave a core idle.
	minWorkers = 8
	maxWorkers = lanesPerServer * maxServers
)

// Each calls do for each index of sizes, on several goroutines, and stops at the
// first error. At most jobs calls run at once; 0 picks a number, 64 at the most.
func Each(ctx context.Context, sizes []int64, jobs int, do func(ctx context.Context, i int, h *Hasher) error) error {
	return Batches(ctx, sizes, jobs, func(ctx context.Context, first, end int, h *Hasher) error {
		for i := first; i < end; i++ {
			if err := do(ctx, i, h); err != nil {
				return err
			}
		}
		return nil
	})
}

// Batches is Each for a caller who gains from handling neighbours together. A
// batch is one file or a run of small ones. Batches start in order, and where
// they are cut depends on the sizes alone.
//
// It starts the workers, and returns when all have ended. Each worker takes the
// next batch from a shared queue until that is empty, or until an error or ctx
// stops them all. The md5simd servers are closed after the workers.
func Batches(ctx context.Context, sizes []int64, jobs int, do func(ctx context.Context, first, end int, h *Hasher) error) error {
	plan := choose(sizes, jobs, runtime.GOMAXPROCS(0), cpuid.CPU.Supports(cpuid.AVX2))
	servers := make([]md5simd.Server, plan.servers)
	for i := range servers {
		servers[i] = md5simd.NewServer()
		defer servers[i].Close()
	}

	queue := queue{sizes: sizes}
	group, ctx := errgroup.WithContext(ctx)
	for worker := range plan.workers {
		group.Go(func() error {
			hasher := &Hasher{ctx: ctx}
			if len(servers) > 0 {
				lane := servers[worker%len(servers)].NewHash()
				defer lane.Close()
				hasher.lane, hasher.laneLimit = lane, plan.laneLimit
			}
			for ctx.Err() == nil {
				first, end := queue.next()
				if first == end {
					return nil
				}
				if err := do(ctx, first, end, hasher); err != nil {
					return err
				}
			}
			return ctx.Err()
		})
	}
	return group.Wait()
}

// plan is how a set of files is hashed.
type plan struct {
	workers   int
	servers   int   // each runs 16 lanes on one core
	laneLimit int64 // a larger file would still be in its lane when all others are done
}

func choose(sizes []int64, jobs, cores int, hasLanes bool) plan {
	if jobs > 0 {
		return plan{workers: min(jobs, len(sizes))}
	}
	plain := plan{workers: min(max(cores, minWorkers), maxWorkers, len(sizes))}
	if !hasLanes {
		return plain
	}
	var total int64
	for _, size := range sizes {
		total += size
	}
	enough := lanesToBeatACore * cores
	limit, fitting := total/int64(enough), 0
	for _, size := range sizes {
		if size > SmallSize && size <= limit {
			fitting++
		}
	}
	if fitting < max(enough, lanesPerServer) {
		return plain
	}
	servers := min(cores, maxServers, fitting/lanesPerServer)
	return plan{workers: servers * lanesPerServer, servers: servers, laneLimit: limit}
}

// queue hands out batches in order.
type queue struct {
	sizes []int64
	mutex sync.Mutex
	taken int
}

func (q *queue) next() (first, end int) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	first = q.taken
	var bytes int64
	for end = first; end < len(q.sizes) && end-first < batchFiles; end++ {
		bytes += q.sizes[end]
		if q.sizes[end] > SmallSize || bytes > BatchSize {
			break
		}
	}
	if end == first && end < len(q.sizes) {
		end++
	}
	q.taken = end
	return first, end
}
