#include "app/program.h"

// miara: the commands that draw nothing. It hands the others over.
int main(int argc, char** argv) {
    return miara::runProgram(argc, argv, nullptr);
}
