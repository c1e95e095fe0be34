//! A client and a server on `std::net`. The first argument says which, and the second is an address.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream, UdpSocket};
use std::time::Duration;

/// Sends stdin, and prints the answer.
fn client(address: &str) -> io::Result<()> {
    let mut stream = TcpStream::connect(address)?;
    stream.set_nonblocking(true)?;
    let early = stream.read(&mut [0]).map_err(|error| error.kind());
    eprint!("{early:?} from {}", stream.peer_addr()?);
    stream.set_nonblocking(false)?;
    io::copy(&mut io::stdin(), &mut stream)?;
    stream.shutdown(Shutdown::Write)?;
    io::copy(&mut stream, &mut io::stdout()).map(drop)
}

/// Prints its port, and answers each connection in upper case.
fn server(address: &str) -> io::Result<()> {
    let listener = TcpListener::bind(address)?;
    println!("{}", listener.local_addr()?.port());
    for stream in listener.incoming() {
        let (mut stream, mut text) = (stream?, String::new());
        stream.read_to_string(&mut text)?;
        stream.write_all(text.to_uppercase().as_bytes())?;
    }
    Ok(())
}

fn datagrams(address: &str) -> io::Result<()> {
    let (socket, mut buffer) = (UdpSocket::bind("127.0.0.1:0")?, [0; 100]);
    socket.send_to(b"one", address)?;
    let (count, peer) = socket.recv_from(&mut buffer)?;
    print!("{} from {peer}", buffer[..count].escape_ascii());
    socket.connect(peer)?;
    socket.send(b"two")?;
    let count = socket.recv(&mut buffer)?;
    print!(", {}", buffer[..count].escape_ascii());
    Ok(())
}

fn main() -> io::Result<()> {
    let args: Vec<String> = std::env::args().collect();
    match args[1].as_str() {
        "client" => client(&args[2]),
        "server" => server(&args[2]),
        "datagrams" => datagrams(&args[2]),
        _ => {
            let address = args[2].parse().expect("an address");
            TcpStream::connect_timeout(&address, Duration::from_secs(600)).map(drop)
        }
    }
}
