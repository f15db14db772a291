// SplitMix64. The standard library's distributions differ between platforms; this does not.
#pragma once
#include <cstdint>

class Random {
public:
    explicit Random(uint64_t seed = 0) : state(seed) { state = next(); }

    uint64_t next() {
        uint64_t mixed = state += 0x9e3779b97f4a7c15;
        mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
        mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
        return mixed ^ mixed >> 31;
    }
    int below(int limit) { return int((next() >> 32) * limit >> 32); }
    double uniform() { return double(next() >> 11) * 0x1p-53; }

private:
    uint64_t state;
};
