// Tells a search, which runs without the GIL, when time is up or Ctrl-C was pressed.
#pragma once
#include <Python.h>

#include <chrono>

class Clock {
public:
    bool timed_out = false, interrupted = false;

    void start(double seconds) { deadline = now() + seconds; }

    bool expired() {
        if (++calls % 256 || timed_out || interrupted) return timed_out || interrupted;
        const double time = now();
        if (time > next_look) {
            next_look = time + 0.1;
            const PyGILState_STATE state = PyGILState_Ensure();
            if ((interrupted = PyErr_CheckSignals())) PyErr_Clear();
            PyGILState_Release(state);
        }
        return (timed_out = time > deadline) || interrupted;
    }

private:
    double deadline = 0, next_look = now() + 0.1;
    unsigned calls = 0;

    static double now() {
        using namespace std::chrono;
        return duration<double>(steady_clock::now().time_since_epoch()).count();
    }
};
