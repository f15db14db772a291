// Passes cliques on in the order in which one thread alone would have found them.
//
// Every task has a page, and the pages lie in the order of the search tree. Only the first page
// may be passed on. The caller holds the lock.
#pragma once
#include <cstdint>
#include <list>
#include <vector>

struct Page {
    int root;
    bool finished = false;
    std::vector<int> cliques;  // one after another
};

class Ledger {
public:
    using Place = std::list<Page>::iterator;
    static constexpr size_t CAPACITY = 1 << 20;  // vertices held before writers must wait

    std::vector<int> ready;

    explicit Ledger(uint64_t vertices_wanted) : wanted(vertices_wanted) {}

    Place open_last(int root) { return pages.insert(pages.end(), Page{root, false, {}}); }
    Place open_after(Place page) {
        return pages.insert(std::next(page), Page{page->root, false, {}});
    }

    bool satisfied() const { return !wanted; }
    bool all_finished() const { return pages.empty(); }
    int first_open_root() const { return pages.front().root; }

    bool has_room(Place page) const {
        return satisfied() || (page == pages.begin() ? ready.size() : held) < CAPACITY;
    }

    void write(Place page, const std::vector<int>& cliques, bool finished) {
        page->cliques.insert(page->cliques.end(), cliques.begin(), cliques.end());
        page->finished = finished;
        held += cliques.size();
        while (!pages.empty()) {
            std::vector<int>& first = pages.front().cliques;
            const uint64_t taken = std::min<uint64_t>(wanted, first.size());
            ready.insert(ready.end(), first.begin(), first.begin() + taken);
            wanted -= taken;
            held -= first.size();
            first.clear();
            if (!pages.front().finished) break;
            pages.pop_front();
        }
    }

private:
    std::list<Page> pages;
    uint64_t wanted;
    size_t held = 0;
};
